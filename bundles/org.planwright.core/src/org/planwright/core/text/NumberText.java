package org.planwright.core.text;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;

/** Shows numbers and reads typed ones, with the locale's decimal separator. */
public final class NumberText {
    private static final int LONGEST = 30;

    private final char decimal;
    private final char thousands;
    private final Pattern grouped;

    public NumberText(Locale locale) {
        decimal = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
        char usual = DecimalFormatSymbols.getInstance(locale).getGroupingSeparator();
        // Only signs that are read again, and that every font has.
        thousands = usual == '’' || usual == '\'' ? '\'' : usual == '.' || usual == ',' ? usual : '\u00a0';
        grouped = Pattern.compile(
                decimal == ','
                        ? "[+-]?[1-9]\\d{0,2}([. ]\\d{3})+(,\\d+)?"
                        : "[+-]?[1-9]\\d{0,2}([,' ]\\d{3})+(\\.\\d+)?");
    }

    public String show(BigDecimal number) {
        return number.toPlainString().replace('.', decimal);
    }

    /** With thousands separators. */
    public String showGrouped(BigDecimal number) {
        StringBuilder text = new StringBuilder(show(number));
        int point = text.indexOf(String.valueOf(decimal));
        for (int at = (point < 0 ? text.length() : point) - 3; at > (number.signum() < 0 ? 1 : 0); at -= 3) {
            text.insert(at, thousands);
        }
        return text.toString();
    }

    /** Takes full-width digits, groups of three as the locale writes them, and otherwise either decimal separator. */
    public BigDecimal parse(String text) {
        String typed = plain(text);
        if (typed.length() <= LONGEST) {
            String digits = grouped.matcher(typed).matches() ? typed.replaceAll("[^-\\d" + decimal + "]", "") : typed;
            if (digits.matches("[+-]?(\\d+([.,]\\d+)?|[.,]\\d+)")) {
                return new BigDecimal(digits.replace(',', '.'));
            }
        }
        throw new Refusal(Messages.get("typed.decimal", Names.quoted(text), show(new BigDecimal("12.5"))));
    }

    /** With full-width signs made plain. */
    public static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .strip();
    }
}
