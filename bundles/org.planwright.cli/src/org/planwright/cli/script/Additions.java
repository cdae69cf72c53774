package org.planwright.cli.script;

/** The extension point at which other bundles add commands, operations of {@code edit}, and fields of {@code set}. */
public final class Additions {
    public static final String POINT = "org.planwright.cli.additions";

    private Additions() {}
}
