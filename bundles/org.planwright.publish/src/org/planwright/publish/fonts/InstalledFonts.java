package org.planwright.publish.fonts;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.fontbox.util.autodetect.FontFileFinder;

/** The font files of this computer, those that can be embedded first. Each is loaded when a search first reaches it. */
final class InstalledFonts {
    /**
     * By the starts of their file names. Japanese ones come before those that draw the same letters the Chinese way.
     */
    private static final List<String> PREFERRED = List.of(
            "notosans-",
            "segoeui.",
            "segoeuib.",
            "arial.",
            "arialbd.",
            "arial bold.",
            "liberationsans-",
            "dejavusans.",
            "dejavusans-bold.",
            "ipaexg",
            "yugoth",
            "meiryo",
            "msgothic",
            "vl-pgothic",
            "malgun",
            "msyh",
            "nanumgothic",
            "wqy-microhei",
            "notosanssymbols",
            "notosans");

    private static final Pattern USABLE = Pattern.compile("(?!.*(?:color|italic|oblique)).*\\.(?:ttf|ttc|otf)");
    private static final Pattern UNUSUAL_WEIGHT =
            Pattern.compile("light|thin|black|medium|semi|extra|condensed|narrow");
    private static final int CFF = 0x4F54544F;
    private static final int COLLECTION = 0x74746366;
    private static final int FIRST_OFFSET = 12;

    static final InstalledFonts ALL = new InstalledFonts();

    private final List<FontFile> files = new FontFileFinder()
            .find().stream()
                    .map(Path::of)
                    .filter(file -> USABLE.matcher(name(file)).matches())
                    .map(file -> new FontFile(file, hasPlainOutlines(file)))
                    .sorted(Comparator.comparing((FontFile each) -> !each.plain())
                            .thenComparing(each ->
                                    UNUSUAL_WEIGHT.matcher(name(each.file())).find())
                            .thenComparingInt(each -> rank(name(each.file())))
                            .thenComparing(FontFile::file))
                    .toList();
    private final Map<FontFile, Optional<Face>> loaded = new ConcurrentHashMap<>();

    private record FontFile(Path file, boolean plain) {}

    private InstalledFonts() {}

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static int rank(String name) {
        return IntStream.range(0, PREFERRED.size())
                .filter(i -> name.startsWith(PREFERRED.get(i)))
                .findFirst()
                .orElse(PREFERRED.size());
    }

    /** PDFBox embeds TrueType outlines, and not those of the Compact Font Format. */
    private static boolean hasPlainOutlines(Path file) {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            int tag = in.readInt();
            if (tag == COLLECTION) {
                in.seek(FIRST_OFFSET);
                in.seek(in.readInt());
                tag = in.readInt();
            }
            return tag != CFF;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The first that passes, or the same family in the wanted weight. */
    Optional<Face> find(Predicate<Face> test, boolean bold) {
        return files.stream()
                .map(this::load)
                .flatMap(Optional::stream)
                .filter(test)
                .findFirst()
                .map(first -> first.bold() == bold
                        ? first
                        : files.stream()
                                .filter(each -> each.file()
                                                .getParent()
                                                .equals(first.file().getParent())
                                        && name(each.file()).regionMatches(0, name(first.file()), 0, 4))
                                .map(this::load)
                                .flatMap(Optional::stream)
                                .filter(other -> other.bold() == bold
                                        && other.font()
                                                .getFamily(Locale.ROOT)
                                                .equals(first.font().getFamily(Locale.ROOT))
                                        && test.test(other))
                                .findFirst()
                                .orElse(first));
    }

    private Optional<Face> load(FontFile file) {
        return loaded.computeIfAbsent(file, key -> {
            try {
                Font font = Font.createFont(Font.TRUETYPE_FONT, file.file().toFile())
                        .deriveFont(Face.EM);
                return Optional.of(new Face(
                        file.file(), font, font.getFontName(Locale.ROOT).contains("Bold"), file.plain()));
            } catch (IOException | FontFormatException damaged) {
                return Optional.empty();
            }
        });
    }
}
