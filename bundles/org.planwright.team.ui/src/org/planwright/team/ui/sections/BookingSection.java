package org.planwright.team.ui.sections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Names;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.Clashes;
import org.planwright.team.bookings.SeriesEdits;
import org.planwright.team.model.Booking;
import org.planwright.team.model.Category;
import org.planwright.team.personal.BookingText;
import org.planwright.team.ui.BookingActions;
import org.planwright.team.ui.PrivateTexts;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.sections.FieldSection;

/** The fields of bookings, and what they clash with. */
public final class BookingSection extends FieldSection<Schedule> {
    private SeriesEdits.Reach reach = SeriesEdits.Reach.ONE;
    private List<String> shownIds = List.of();

    public BookingSection() {
        super(Schedule.class);
    }

    @Override
    protected void addFields(Form<Schedule> form) {
        TeamSite team = TeamSite.of(site());
        form.onRefresh(all -> {
            List<String> ids = all.stream().map(Schedule::getId).toList();
            reach = ids.equals(shownIds) ? reach : SeriesEdits.Reach.ONE;
            shownIds = ids;
        });
        form.only(
                each -> SeriesEdits.of(each).isPresent(),
                series -> series.choice(
                        new Property<>(Messages.get("series.changes"), each -> reach, (each, chosen) -> reach = chosen),
                        List.of(SeriesEdits.Reach.values()),
                        each -> Messages.get("series.reaches").split("\\|")[each.ordinal()]));
        form.only(
                each -> Entry.of(each).filter(entry -> !entry.isAbsence()).isPresent(),
                fields -> addOwnFields(fields, team));
        Consumer<String> warning = form.warning();
        Consumer<String> remark = form.remark();
        form.onRefresh(all -> {
            Optional<Entry> one =
                    all.stream().filter(each -> all.size() == 1).findFirst().flatMap(Entry::of);
            warning.accept(one.map(entry -> entry.takesTime()
                            ? BookingActions.text(
                                    new Clashes(team.agenda(), Set.of(entry.schedule())).of(BookingRequest.of(entry)))
                            : Messages.get("booking.parked"))
                    .orElse(""));
            remark.accept(one.map(entry -> entry.schedule().getCreatedBy())
                    .filter(name -> !name.isEmpty())
                    .map(name -> Messages.get("booking.by", name))
                    .orElse(""));
        });
    }

    private void addOwnFields(Form<Schedule> fields, TeamSite team) {
        PrivateTexts texts = team.texts();
        fields.text(property(Messages.get("field.text"), each -> texts.of(each).text(), texts::rename), Notation.TEXT);
        addTimes(fields);
        fields.text(
                Messages.get("field.members"),
                each -> entry(each).members(),
                Members::names,
                (text, shift) -> move(
                        fields,
                        Messages.get("field.members"),
                        wish -> new BookingRequest(
                                Stream.of(text.split("[,、]"))
                                        .map(String::strip)
                                        .filter(name -> !name.isEmpty())
                                        .map(name ->
                                                Members.named(site().document().plan(), name))
                                        .distinct()
                                        .toList(),
                                wish.timing(),
                                wish.external())));
        fields.choice(
                property(
                        Messages.get("field.category"),
                        each -> Optional.ofNullable(entry(each).booking().getCategory()),
                        (each, category) -> BookingEdits.categorise(
                                each,
                                category.filter(any -> !PrivateTexts.isPrivate(each))
                                        .orElse(null))),
                () -> Stream.concat(
                                Stream.of(Optional.<Category>empty()),
                                Teams.read(site().document().plan()).getCategories().stream()
                                        .map(Optional::of))
                        .toList(),
                category -> category.map(Category::getName).orElse(Messages.get("field.none")));
        flag(fields, Messages.get("field.tentative"), Booking::isTentative, Booking::setTentative);
        flag(fields, Messages.get("field.external"), Booking::isExternal, Booking::setExternal);
        flag(fields, Messages.get("field.important"), Booking::isImportant, Booking::setImportant);
        fields.tick(property(
                Messages.get("field.private"),
                PrivateTexts::isPrivate,
                (each, secret) -> texts.write(each, texts.of(each), secret)));
        fields.lines(
                property(
                        Messages.get("field.notes"),
                        each -> texts.of(each).notes(),
                        (each, notes) -> texts.write(
                                each, new BookingText(texts.of(each).text(), notes), PrivateTexts.isPrivate(each))),
                2);
    }

    private static Entry entry(Schedule schedule) {
        return Entry.of(schedule).orElseThrow();
    }

    /** It sets as much of a series as is chosen. */
    private <V> Property<Schedule, V> property(
            String name, Function<Schedule, V> getter, BiConsumer<Schedule, V> setter) {
        return new Property<>(
                name,
                getter,
                (schedule, value) -> SeriesEdits.reached(site().document().index(), schedule, reach)
                        .forEach(each -> setter.accept(each, value)));
    }

    private void flag(
            Form<Schedule> fields, String name, Predicate<Booking> getter, BiConsumer<Booking, Boolean> setter) {
        fields.tick(property(
                name,
                each -> getter.test(entry(each).booking()),
                (each, on) -> setter.accept(Teams.booking(each), on)));
    }

    /** A new start keeps the length. */
    private void addTimes(Form<Schedule> fields) {
        DateText dates = dates();
        fields.date(
                Messages.get("field.start"),
                dates,
                Schedule::getTiming,
                dates::start,
                (text, shift) -> move(fields, Messages.get("field.start"), wish -> {
                    DateText.Typed typed = dates.parse(text, wish.timing().firstDay());
                    long start = Minutes.of(typed.asStart());
                    return typed.time() == null
                            ? wish.on(typed.date())
                            : wish.at(Entry.timing(
                                    start, start + (wish.timing().timed() ? wish.to() - wish.from() : 60)));
                }));
        fields.date(
                Messages.get("field.end"),
                dates,
                Schedule::getTiming,
                dates::end,
                (text, shift) -> move(fields, Messages.get("field.end"), wish -> {
                    Timing timing = TypedValues.withEnd(
                            wish.timing(), dates.parse(text, wish.timing().lastDay()));
                    if (!timing.finish().isAfter(timing.start())) {
                        throw new Refusal(Messages.get("booking.endsEarly"));
                    }
                    return wish.at(timing);
                }));
    }

    private void move(Form<Schedule> fields, String name, UnaryOperator<BookingRequest> change) {
        Map<Schedule, BookingRequest> moves = new LinkedHashMap<>();
        for (Schedule schedule : fields.elements()) {
            BookingRequest wish = change.apply(BookingRequest.of(entry(schedule)));
            if (wish.members().isEmpty()) {
                throw new Refusal(Messages.get("booking.nobody"));
            }
            moves.putAll(SeriesEdits.moves(site().document().index(), entry(schedule), wish, reach));
        }
        site().document()
                .editExactly(
                        Messages.get("change.set", name, Names.of(fields.elements())),
                        () -> BookingEdits.move(site().document(), moves));
    }
}
