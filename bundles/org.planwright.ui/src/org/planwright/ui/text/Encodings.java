package org.planwright.ui.text;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/** The code pages that a user can choose from. */
public final class Encodings {
    public static final List<Charset> ALL = Stream.of(
                    "UTF-8",
                    "windows-1252",
                    "windows-31j",
                    "EUC-JP",
                    "x-windows-949",
                    "GB18030",
                    "Big5",
                    "windows-1250",
                    "windows-1251",
                    "windows-1253",
                    "windows-1254",
                    "windows-1255",
                    "windows-1256",
                    "windows-1257",
                    "x-windows-874",
                    "IBM850")
            .map(Charset::forName)
            .toList();

    private Encodings() {}

    /** In the order of {@link #ALL}. */
    public static List<String> names() {
        return List.of(Messages.get("reading.encodings").split("\\|"));
    }
}
