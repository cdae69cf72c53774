package org.planwright.holidays;

/**
 * A country, or a part of one.
 *
 * @param id such as {@code jp} or {@code de-by}
 * @param name such as "Germany: Bavaria"
 */
public record Region(String id, String name) {}
