package org.planwright.core.change;

/** Names a change for ever. A writer is one opening of one plan, and counts its changes from 1. */
public record ChangeId(String writer, long counter) {}
