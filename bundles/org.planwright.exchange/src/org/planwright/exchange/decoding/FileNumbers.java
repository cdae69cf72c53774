package org.planwright.exchange.decoding;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.NumberText;
import org.planwright.core.words.Names;
import org.planwright.exchange.text.Messages;
import org.planwright.model.values.Lag;

/** Reads the numbers, shares and lengths of time of one file, in English, German or Japanese. */
public final class FileNumbers {
    private static final Pattern LENGTH = Pattern.compile("([+-]?\\s*[\\d.,]+)\\s*(\\p{L}*)\\.?\\s*\\??");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d{1,20})?[eE][+-]?\\d{1,2}");
    private static final Pattern ELAPSED = Pattern.compile("(?:elapsed|e|f|経過)(.+)");
    private static final Map<String, Unit> UNITS = new HashMap<>();
    private static final double LONGEST = 1e6;

    private final NumberText numbers;

    /** A large file has few different values. */
    private final Map<String, BigDecimal> knownNumbers = new HashMap<>();

    private final Map<String, Lag> knownLengths = new HashMap<>();

    /** Its size in working time and in elapsed time. */
    private enum Unit {
        MINUTE(false, 1 / 60.0, 1 / 60.0, "m min mins minute minutes minuten 分"),
        HOUR(false, 1, 1, "h hr hrs hour hours s std stunde stunden 時間"),
        DAY(true, 1, 1, " d dy dys day days t tag tage 日 日間"),
        WEEK(true, 5, 7, "w wk wks week weeks wo woche wochen 週 週間"),
        MONTH(true, 20, 30, "mo mon mons month months monat monate か月 ヶ月 カ月 ヵ月");

        private final boolean inDays;
        private final double working;
        private final double elapsed;
        private final String words;

        Unit(boolean inDays, double working, double elapsed, String words) {
            this.inDays = inDays;
            this.working = working;
            this.elapsed = elapsed;
            this.words = words;
        }
    }

    static {
        Stream.of(Unit.values())
                .forEach(unit -> Stream.of(unit.words.split(" ")).forEach(word -> UNITS.put(word, unit)));
    }

    /** Either mark is taken for a decimal one, except before just three digits: then this decides. */
    public FileNumbers(boolean decimalComma) {
        numbers = new NumberText(decimalComma ? Locale.GERMAN : Locale.ROOT);
    }

    public BigDecimal number(String text) {
        return knownNumbers.computeIfAbsent(
                text,
                key -> SCIENTIFIC.matcher(text).matches()
                        ? new BigDecimal(text.replace(',', '.'))
                        : numbers.parse(text));
    }

    /** With or without its sign. */
    public BigDecimal percent(String text) {
        BigDecimal percent = number(plain(text).replace("%", ""));
        if (percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw new Refusal(Messages.get("number.percent", Names.quoted(text)));
        }
        return percent;
    }

    /** Work that has begun or is unfinished never rounds to 0 or 100. */
    public static int rounded(double percent) {
        return percent <= 0 || percent >= 100 ? (int) percent : (int) Math.max(1, Math.min(99, Math.round(percent)));
    }

    /** A bare number means working days. A week has five of them, and a month twenty. */
    public Lag length(String text) {
        return knownLengths.computeIfAbsent(text, this::readLength);
    }

    private Lag readLength(String text) {
        Matcher parts = LENGTH.matcher(plain(text).toLowerCase(Locale.ROOT).replace("elapsed ", "e"));
        String word = parts.matches() ? parts.group(2) : "?";
        Matcher prefixed = ELAPSED.matcher(word);
        boolean elapsed = prefixed.matches();
        Unit unit = UNITS.get(elapsed ? prefixed.group(1) : word);
        double amount = unit == null
                ? LONGEST
                : number(parts.group(1).replace(" ", "")).doubleValue() * (elapsed ? unit.elapsed : unit.working);
        if (unit == null || Math.abs(amount) >= LONGEST) {
            throw new Refusal(Messages.get("number.length", Names.quoted(text)));
        }
        return new Lag(
                BigDecimal.valueOf(amount),
                unit.inDays
                        ? elapsed ? Lag.Unit.ELAPSED_DAYS : Lag.Unit.DAYS
                        : elapsed ? Lag.Unit.ELAPSED_HOURS : Lag.Unit.HOURS);
    }

    /** With full-width signs made plain. */
    public static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .strip();
    }
}
