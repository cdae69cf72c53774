package org.planwright.team.ui.sections;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.words.Names;
import org.planwright.model.Row;
import org.planwright.team.agenda.Members;
import org.planwright.team.attendance.Leave;
import org.planwright.team.model.Allowance;
import org.planwright.team.model.Member;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.sections.FieldSection;

/** The entitlement of people, and how their present leave year stands. */
public final class LeaveSection extends FieldSection<Row> {
    public LeaveSection() {
        super(Row.class);
    }

    private int year() {
        return Leave.yearOf(site().document().plan(), ProductClock.today());
    }

    private String show(double days) {
        return dates().numbers()
                .show(new BigDecimal(
                        BigDecimal.valueOf(days).stripTrailingZeros().toPlainString()));
    }

    @Override
    protected void addFields(Form<Row> form) {
        Notation<Double> days = new Notation<>(
                this::show,
                text -> text.isBlank() ? 0 : dates().numbers().parse(text).doubleValue());
        form.only(Members::is, fields -> {
            fields.text(
                    counted(Messages.get("leave.entitlement"), Member::getEntitlement, Member::setEntitlement), days);
            fields.text(
                            MemberSection.property(
                                    Messages.get("leave.otherYears"), this::allowances, this::setAllowances),
                            Notation.TEXT)
                    .hint(year() + ": 28; " + (year() + 1) + ": 30");
            fields.text(
                    MemberSection.property(
                            Messages.get("leave.firstYear"),
                            member -> member.getOpeningYear() == 0 ? year() : member.getOpeningYear(),
                            Member::setOpeningYear),
                    Notation.number(1900, 2200));
            fields.text(
                    counted(Messages.get("leave.opening"), Member::getOpeningBalance, Member::setOpeningBalance), days);
            fields.heading(Messages.get("leave.thisYear"));
            String[] names = Messages.get("leave.figures").split("\\|");
            List<Function<Leave.Balance, Double>> figures = List.of(
                    Leave.Balance::carried,
                    Leave.Balance::taken,
                    Leave.Balance::left,
                    Leave.Balance::booked,
                    Leave.Balance::unplanned);
            IntStream.range(0, names.length)
                    .forEach(i -> fields.fact(
                            names[i],
                            row -> show(figures.get(i)
                                    .apply(new Leave(TeamSite.of(site()).agenda(), row)
                                            .of(year(), ProductClock.today())))));
        });
    }

    /** Counting starts with the year in which a figure is first given. */
    private Property<Row, Double> counted(
            String name, Function<Member, Double> getter, BiConsumer<Member, Double> setter) {
        return MemberSection.property(
                name,
                getter,
                setter.andThen((member, value) ->
                        member.setOpeningYear(member.getOpeningYear() == 0 ? year() : member.getOpeningYear())));
    }

    private String allowances(Member member) {
        return member.getAllowances().stream()
                .sorted(Comparator.comparingInt(Allowance::getYear))
                .map(each -> each.getYear() + ": " + show(each.getDays()))
                .collect(Collectors.joining("; "));
    }

    private void setAllowances(Member member, String text) {
        Map<Integer, Double> wanted = new HashMap<>();
        for (String part : text.isBlank() ? new String[0] : text.split(";")) {
            String[] pair = part.split(":", 2);
            if (pair.length != 2) {
                throw new Refusal(Messages.get("leave.noPair", Names.quoted(part)));
            }
            wanted.put(
                    TypedValues.number(pair[0], 1900, 2200),
                    dates().numbers().parse(pair[1]).doubleValue());
        }
        Stream.concat(member.getAllowances().stream().map(Allowance::getYear), wanted.keySet().stream())
                .distinct()
                .toList()
                .forEach(year -> Leave.setAllowance(member, year, wanted.get(year)));
    }
}
