package org.planwright.holidays;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.text.Collator;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The regions that Jollyday knows, and their holidays. The first use of a country can take a second. */
public final class Regions {
    private static final String JAPAN = "jp";

    private Regions() {}

    /** The countries, by name. This loads none of them. */
    public static List<Region> countries(Locale locale) {
        return codes().stream()
                .map(code -> new Region(code, new Locale("", code).getDisplayCountry(locale)))
                .sorted(Comparator.comparing(Region::name, Collator.getInstance(locale)))
                .toList();
    }

    /** Stock exchanges have longer codes, and are left out. */
    private static List<String> codes() {
        return HolidayManager.getSupportedCalendarCodes().stream()
                .filter(code -> code.length() == 2)
                .map(code -> code.toLowerCase(Locale.ROOT))
                .toList();
    }

    /**
     * The id of the locale's country, or for a language alone of its one country; empty if there are no holidays for
     * it.
     */
    public static String of(Locale locale) {
        String code =
                locale.equals(Locale.JAPANESE) ? JAPAN : locale.getCountry().toLowerCase(Locale.ROOT);
        return codes().contains(code) ? code : "";
    }

    public static String country(String id) {
        return id.split("-", 2)[0];
    }

    /** The states of a country, each followed by its own parts. */
    public static List<Region> parts(String country, Locale locale) {
        return codes().contains(country)
                ? inOwnLoader(() -> parts(country, "", manager(country).getCalendarHierarchy(), locale)
                        .toList())
                : List.of();
    }

    private static Stream<Region> parts(String id, String prefix, CalendarHierarchy whole, Locale locale) {
        return whole.getChildren().values().stream()
                .sorted(Comparator.comparing(part -> part.getDescription(locale), Collator.getInstance(locale)))
                .flatMap(part -> {
                    Region region = new Region(id + "-" + part.getId(), prefix + part.getDescription(locale));
                    return Stream.concat(Stream.of(region), parts(region.id(), region.name() + ": ", part, locale));
                });
    }

    /** Reads the region's data now, so that a thread that paints need not. */
    public static void load(String id) {
        if (!id.isEmpty()) {
            holidays(id, LocalDate.EPOCH.getYear(), Locale.getDefault());
        }
    }

    public static boolean isKnown(String id) {
        return codes().contains(id)
                || parts(country(id), Locale.ROOT).stream().map(Region::id).anyMatch(id::equals);
    }

    /** The days off, with their names. There are none in a country that is not known. */
    public static Map<LocalDate, String> holidays(String id, int year, Locale locale) {
        Map<LocalDate, String> days = new TreeMap<>();
        if (id.equals(JAPAN)) {
            return JapaneseHolidays.correct(year, fromLibrary(id, year), locale);
        } else if (codes().contains(country(id))) {
            // One that is kept on a weekday can pass into the year before or after.
            IntStream.rangeClosed(year - 1, year + 1)
                    .mapToObj(each -> fromLibrary(id, each))
                    .flatMap(List::stream)
                    .filter(holiday -> holiday.getDate().getYear() == year)
                    .forEach(holiday -> days.putIfAbsent(holiday.getDate(), holiday.getDescription(locale)));
        }
        return days;
    }

    private static List<Holiday> fromLibrary(String id, int year) {
        String[] parts = Stream.of(id.split("-")).skip(1).toArray(String[]::new);
        try {
            return inOwnLoader(() -> manager(country(id)).getHolidays(Year.of(year), parts).stream()
                    .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE)
                    .sorted(Comparator.comparing(Holiday::getPropertiesKey))
                    .toList());
        } catch (DateTimeException beyondTheIslamicCalendar) {
            // Java has it until 2174.
            return List.of();
        }
    }

    private static HolidayManager manager(String country) {
        return HolidayManager.getInstance(ManagerParameters.create(country));
    }

    /** The library looks for its parts and its data through the context class loader. */
    private static <T> T inOwnLoader(Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Regions.class.getClassLoader());
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
