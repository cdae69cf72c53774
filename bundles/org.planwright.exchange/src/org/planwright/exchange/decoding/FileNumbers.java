package org.planwright.exchange.decoding;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DurationText;
import org.planwright.core.text.NumberText;
import org.planwright.core.words.Names;
import org.planwright.exchange.text.Messages;
import org.planwright.model.values.Lag;

/** Reads the numbers, shares and lengths of time of one file, in English, German or Japanese. */
public final class FileNumbers {
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d{1,20})?[eE][+-]?\\d{1,2}");

    private static final int LONGEST = 1_000_000;

    private final NumberText numbers;

    /** A large file has few different values. */
    private final Map<String, BigDecimal> knownNumbers = new HashMap<>();

    private final Map<String, Lag> knownLengths = new HashMap<>();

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
        BigDecimal percent = number(NumberText.plain(text).replace("%", ""));
        if (percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw new Refusal(Messages.get("number.percent", Names.quoted(text)));
        }
        return percent;
    }

    /** A bare number means working days. A week has five of them, and a month twenty. */
    public Lag length(String text) {
        return knownLengths.computeIfAbsent(text, this::readLength);
    }

    private Lag readLength(String text) {
        return new DurationText(numbers)
                .read(text)
                .filter(length -> length.amount().abs().intValue() < LONGEST)
                .orElseThrow(() -> new Refusal(Messages.get("number.length", Names.quoted(text))));
    }
}
