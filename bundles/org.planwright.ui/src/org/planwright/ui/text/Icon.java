package org.planwright.ui.text;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;

/** The pictures in {@code icons} that code shows. Those of commands are named in {@code plugin.xml}. */
public enum Icon {
    PLAN,
    NEW,
    OPEN,
    ROW,
    BAR,
    MILESTONE,
    MEMO,
    CALENDAR;

    public ImageDescriptor descriptor() {
        return ImageDescriptor.createFromFile(Icon.class, "/icons/" + name().toLowerCase(Locale.ROOT) + ".svg");
    }
}
