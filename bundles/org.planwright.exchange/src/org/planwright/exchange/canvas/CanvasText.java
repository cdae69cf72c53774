package org.planwright.exchange.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.planwright.exchange.WriteOptions;

/** How texts stand in an export file. */
final class CanvasText {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([n\\\\])");

    private CanvasText() {}

    static String write(String text, boolean oneLine) {
        return oneLine ? text.replaceAll("\\R", "") : text.replace("\\", "\\\\").replaceAll("\\r\\n?|\\n", "\\\\n");
    }

    static String read(String field) {
        return ESCAPE.matcher(field).replaceAll(found -> found.group(1).equals("n") ? "\n" : "\\\\");
    }

    /** A separator that is part of a name gets a backslash before it. */
    static String writePath(List<String> names, WriteOptions options) {
        return names.stream()
                .map(name -> options.backslashes()
                        ? name.replaceAll("\\R", " ").replace('\\', '/')
                        : write(name, options.oneLine()).replace("/", "\\/"))
                .collect(Collectors.joining(options.backslashes() ? "\\" : "/"));
    }

    static List<String> readPath(String field, boolean backslashes) {
        if (backslashes) {
            return List.of(field.split("\\\\", -1));
        }
        List<String> names = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= field.length(); i += i < field.length() - 1 && field.charAt(i) == '\\' ? 2 : 1) {
            if (i == field.length() || field.charAt(i) == '/') {
                names.add(read(field.substring(start, i).replace("\\/", "/")));
                start = i + 1;
            }
        }
        return names;
    }
}
