package org.planwright.exchange;

import java.nio.file.Path;
import java.util.List;

/** What stands between the fields of a text table. */
public enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t');

    private final char letter;

    Separator(char letter) {
        this.letter = letter;
    }

    public char letter() {
        return letter;
    }

    public static Separator usualFor(Path file) {
        return new FileType("", List.of("tsv", "txt")).names(file) ? TAB : COMMA;
    }
}
