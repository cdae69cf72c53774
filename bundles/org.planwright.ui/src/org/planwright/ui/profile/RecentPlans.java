package org.planwright.ui.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files opened last, the latest first. All workbenches of one user keep one list. */
public record RecentPlans(ProfileFiles files) {
    private static final String FILE = "recent.properties";
    private static final int LENGTH = 8;

    public List<Path> list() {
        Properties stored = files.read(FILE);
        return IntStream.range(0, LENGTH)
                .mapToObj(i -> stored.getProperty(Integer.toString(i), ""))
                .filter(path -> !path.isEmpty() && path.indexOf(0) < 0)
                .map(Path::of)
                .toList();
    }

    public void add(Path file) {
        List<Path> paths = Stream.concat(Stream.of(file), list().stream())
                .distinct()
                .limit(LENGTH)
                .toList();
        Properties stored = new Properties();
        for (int i = 0; i < paths.size(); i++) {
            stored.setProperty(Integer.toString(i), paths.get(i).toString());
        }
        files.write(FILE, stored);
    }
}
