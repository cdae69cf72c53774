package org.planwright.ui.properties.form;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.planwright.holidays.Region;
import org.planwright.holidays.Regions;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.properties.text.Messages;

/** The fields that choose whose public holidays count: a country, and a part of it if it has any. */
public final class RegionFields {
    private final Locale locale = Locale.getDefault(Locale.Category.DISPLAY);
    private final Map<String, List<Region>> parts = new HashMap<>();

    private RegionFields() {}

    public static <T> void add(Form<T> form, Function<T, String> getter, Consumer<String> edit) {
        new RegionFields().addTo(form, getter, edit);
    }

    private <T> void addTo(Form<T> form, Function<T, String> getter, Consumer<String> edit) {
        List<Region> countries = Stream.concat(
                        Stream.of(new Region("", Messages.get("region.none"))), Regions.countries(locale).stream())
                .toList();
        Function<T, String> country = getter.andThen(Regions::country);
        new ChoiceField<>(
                        form,
                        Messages.get("region.country"),
                        country.andThen(id -> find(countries, id)),
                        () -> countries,
                        Region::name)
                .onChoice(chosen -> {
                    if (load(chosen.id())) {
                        edit.accept(chosen.id());
                    }
                });
        form.only(
                element -> parts(country.apply(element)).size() > 1,
                divided -> new ChoiceField<>(
                                divided,
                                Messages.get("region.part"),
                                element -> find(parts(country.apply(element)), getter.apply(element)),
                                () -> divided.elements().stream()
                                        .findFirst()
                                        .map(country)
                                        .map(this::parts)
                                        .orElse(List.of()),
                                Region::name)
                        .onChoice(chosen -> edit.accept(chosen.id())));
    }

    /** False if the user would not wait. */
    private static boolean load(String id) {
        try {
            return Waiting.on(monitor -> {
                        Regions.load(id);
                        return true;
                    })
                    .isPresent();
        } catch (PlanFileException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private List<Region> parts(String country) {
        return parts.computeIfAbsent(
                country,
                id -> Stream.concat(
                                Stream.of(new Region(id, Messages.get("region.whole"))),
                                Regions.parts(id, locale).stream())
                        .toList());
    }

    /** One that a later version knows is none of those on offer. */
    private static Region find(List<Region> regions, String id) {
        return regions.stream()
                .filter(region -> region.id().equals(id))
                .findFirst()
                .orElse(new Region(id, id));
    }
}
