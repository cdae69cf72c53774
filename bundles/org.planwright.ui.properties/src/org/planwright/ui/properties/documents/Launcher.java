package org.planwright.ui.properties.documents;

/** Hands a file or an address to the program that the system has for it. It is called off the UI thread. */
@FunctionalInterface
public interface Launcher {
    /** False if there is no such program. */
    boolean launch(String target);
}
