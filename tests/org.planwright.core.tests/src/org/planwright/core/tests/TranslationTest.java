package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Names;
import org.planwright.model.PlanPackage;

/** Every text of every bundle has its Japanese, with the same values in it. */
class TranslationTest {
    private static final Path BUNDLES = Path.of(System.getProperty("planwright.root"), "bundles");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d+)(?!,choice)[,}]");
    private static final Pattern ANY_ARGUMENT = Pattern.compile("\\{(\\d+)[,}]");
    private static final Pattern MODEL_NAME =
            Pattern.compile("<(?:eStructuralFeatures|eLiterals)[^>]*? name=\"(\\w+)\"");
    private static final Pattern DECLARED = Pattern.compile("=\"%([\\w.-]+)\"");

    private static List<Path> files(String names) throws IOException {
        try (Stream<Path> all = Files.walk(BUNDLES)) {
            return all.filter(file -> !BUNDLES.relativize(file).toString().contains("target")
                            && file.getFileName().toString().matches(names))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> english() throws IOException {
        return files("(messages|help|bundle)\\.properties");
    }

    static List<Path> models() throws IOException {
        return files(".*\\.ecore");
    }

    static List<Path> declarations() throws IOException {
        return files("plugin\\.xml");
    }

    private static Properties load(Path file) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(file)));
        return texts;
    }

    private static Properties japanese(Path english) throws IOException {
        return load(english.resolveSibling(english.getFileName().toString().replace(".", "_ja.")));
    }

    private static Set<String> found(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(each -> each.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @ParameterizedTest
    @MethodSource("english")
    void bothLanguagesHaveTheSameKeys(Path file) throws IOException {
        assertEquals(
                new TreeSet<>(load(file).stringPropertyNames()),
                new TreeSet<>(japanese(file).stringPropertyNames()));
    }

    /** Japanese has no plural, so it may do without a number that only chooses a form. */
    @ParameterizedTest
    @MethodSource("english")
    void aTranslationKeepsTheArgumentsAndTheLengthOfAList(Path file) throws IOException {
        Properties english = load(file);
        Properties japanese = japanese(file);
        for (String key : english.stringPropertyNames()) {
            String original = english.getProperty(key);
            String translated = japanese.getProperty(key, "");
            Set<String> used = found(ANY_ARGUMENT, translated);
            assertTrue(
                    used.containsAll(found(ARGUMENT, original))
                            && found(ANY_ARGUMENT, original).containsAll(used),
                    key);
            if (!used.isEmpty()) {
                assertDoesNotThrow(() -> new MessageFormat(translated).format(new Object[] {2, 2, 2, 2, 2, 2}), key);
            } else {
                assertEquals(original.split("\\|", -1).length, translated.split("\\|", -1).length, key);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("declarations")
    void everyLabelOfAnExtensionHasItsText(Path file) throws IOException {
        Set<String> missing = found(DECLARED, Files.readString(file));
        Path texts = file.resolveSibling("OSGI-INF/l10n/bundle.properties");
        missing.removeAll(Files.exists(texts) ? load(texts).stringPropertyNames() : Set.of());
        assertEquals(
                Files.exists(texts),
                load(file.resolveSibling("build.properties"))
                        .getProperty("bin.includes")
                        .contains("OSGI-INF/"),
                "The folder of the texts is packed");
        assertEquals(Set.of(), missing);
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyFeatureAndLiteralOfAModelHasAWord(Path model) throws IOException {
        Set<String> missing = found(MODEL_NAME, Files.readString(model));
        missing.removeAll(load(model.getParent().resolveSibling("src/words_ja.properties"))
                .stringPropertyNames());
        missing.removeIf(name -> name.startsWith("newRow"));
        assertEquals(Set.of(), missing);
    }

    @Test
    void aFieldIsNamedInTheUsersLanguage() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.JAPAN);
            assertEquals("実績開始", Names.ofField(PlanPackage.Literals.SCHEDULE__ACTUAL_START));
            Locale.setDefault(Locale.GERMANY);
            assertEquals("actual start", Names.ofField(PlanPackage.Literals.SCHEDULE__ACTUAL_START));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void datesAndWeeksFollowTheLocale() {
        DateText dates = new DateText(Locale.JAPAN);
        assertEquals("2027/3/16 (火)", dates.day(LocalDate.of(2027, 3, 16)));
        assertEquals(
                LocalDateTime.of(2027, 3, 17, 9, 15),
                dates.parse("２０２７/３/１７（火） 9:15").asStart());
        assertEquals(
                List.of(DayOfWeek.SUNDAY, DayOfWeek.MONDAY, DayOfWeek.MONDAY),
                Stream.of(Locale.JAPAN, Locale.UK, Locale.ENGLISH)
                        .map(locale -> DateText.weeks(locale).getFirstDayOfWeek())
                        .toList());
    }

    @Test
    void periodsAndWeeksAreWrittenAsTheLocaleDoes() {
        LocalDate first = LocalDate.of(2027, 2, 28);
        assertEquals("2027/2/28 – 3/6", new DateText(Locale.JAPAN).period(first, first.plusDays(6)));
        assertEquals("28 Feb – 6 Mar 2027", new DateText(Locale.UK).period(first, first.plusDays(6)));
        assertEquals("28 Feb 2027 – 28 Feb 2028", new DateText(Locale.UK).period(first, first.plusYears(1)));
        assertEquals(DayOfWeek.SUNDAY, DateText.weekdays(Locale.JAPAN).get(0));
        assertEquals(List.of(DayOfWeek.values()), DateText.weekdays(Locale.UK));
    }
}
