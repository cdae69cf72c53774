package org.planwright.exchange.decoding;

/** How a file writes a date of three numbers whose year does not stand first with four digits. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
