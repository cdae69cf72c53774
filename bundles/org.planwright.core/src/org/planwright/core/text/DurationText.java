package org.planwright.core.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Schedule;
import org.planwright.model.values.Lag;
import org.planwright.model.values.Timing;

/** Shows lengths of time, and reads them in English, German or Japanese: {@code 10}, {@code 2w}, {@code 3ed}. */
public record DurationText(NumberText numbers) {
    private static final Pattern LENGTH = Pattern.compile("([+-]?\\s*[\\d.,]+)\\s*(\\p{L}*)\\.?\\s*\\??");
    private static final Pattern ELAPSED = Pattern.compile("(?:elapsed|e|f|経過)(.+)");
    private static final Map<String, Unit> UNITS = new HashMap<>();
    private static final double LONGEST = 1e7;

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

    /**
     * A bare number means working days. A week has five of them, and a month twenty. It may be negative.
     *
     * @return empty if the text is anything else
     */
    public Optional<Lag> read(String text) {
        Matcher parts =
                LENGTH.matcher(NumberText.plain(text).toLowerCase(Locale.ROOT).replace("elapsed ", "e"));
        String word = parts.matches() ? parts.group(2) : "?";
        Matcher prefixed = ELAPSED.matcher(word);
        boolean elapsed = prefixed.matches();
        Unit unit = UNITS.get(elapsed ? prefixed.group(1) : word);
        if (unit == null) {
            return Optional.empty();
        }
        double amount =
                numbers.parse(parts.group(1).replace(" ", "")).doubleValue() * (elapsed ? unit.elapsed : unit.working);
        Lag.Unit inDays = elapsed ? Lag.Unit.ELAPSED_DAYS : Lag.Unit.DAYS;
        Lag.Unit inHours = elapsed ? Lag.Unit.ELAPSED_HOURS : Lag.Unit.HOURS;
        return Math.abs(amount) >= LONGEST
                ? Optional.empty()
                : Optional.of(new Lag(BigDecimal.valueOf(amount), unit.inDays ? inDays : inHours));
    }

    /** That of a task, or a {@link Refusal} that shows what is expected. */
    public Lag parse(String text) {
        return read(text)
                .filter(length -> length.amount().signum() >= 0)
                .orElseThrow(() -> new Refusal(Messages.get("typed.duration", Names.quoted(text))));
    }

    public String show(Lag length) {
        String amount = numbers.show(length.amount());
        return switch (length.unit()) {
            case DAYS -> Messages.get("duration.days", amount);
            case HOURS -> Messages.get("duration.hours", amount);
            case ELAPSED_DAYS -> Messages.get("duration.elapsedDays", amount);
            case ELAPSED_HOURS -> Messages.get("duration.elapsedHours", amount);
        };
    }

    /** That of a schedule as one would type it: in hours where it is less than a day. */
    public String show(Schedule schedule, WorkingTime calendar) {
        BigDecimal days = calendar.duration(schedule);
        Timing timing = schedule.getTiming();
        if (days.signum() == 0 && !timing.isPoint()) {
            // It lies wholly on days off, and is no milestone.
            return show(new Lag(BigDecimal.valueOf(timing.dayCount()), Lag.Unit.ELAPSED_DAYS));
        }
        boolean elapsed = calendar.isRoundTheClock();
        if (schedule.getTiming().timed() && days.compareTo(BigDecimal.ONE) < 0) {
            BigDecimal hours = BigDecimal.valueOf(calendar.length(schedule.getTiming()))
                    .divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP);
            return show(new Lag(hours, elapsed ? Lag.Unit.ELAPSED_HOURS : Lag.Unit.HOURS));
        }
        return show(new Lag(days, elapsed ? Lag.Unit.ELAPSED_DAYS : Lag.Unit.DAYS));
    }
}
