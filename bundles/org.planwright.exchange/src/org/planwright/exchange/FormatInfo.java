package org.planwright.exchange;

/** A format as a user chooses it. */
public record FormatInfo(String id, FileType type) {}
