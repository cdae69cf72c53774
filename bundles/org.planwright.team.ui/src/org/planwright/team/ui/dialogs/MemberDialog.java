package org.planwright.team.ui.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.team.agenda.Members;
import org.planwright.team.attendance.Leave;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.model.Member;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.text.Swatch;

/** Adds people or rooms, several at once. */
public final class MemberDialog extends FieldDialog {
    private final TeamSite team;

    public MemberDialog(TeamSite team) {
        super(team.site().shell(), Messages.get("member.title"));
        this.team = team;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        Text names = fields.add(
                Messages.get("member.names"), parent -> new Text(parent, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL));
        ((GridData) names.getLayoutData()).heightHint = convertHeightInCharsToPixels(6);
        names.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        Combo kind = fields.choice(
                Messages.get("member.kind"),
                Stream.of(Messages.get("member.kinds").split("\\|")));
        List<Row> groups =
                team.agenda().rows().stream().filter(row -> !Members.is(row)).toList();
        Combo group =
                fields.proposing(Messages.get("field.group"), groups.stream().map(Row::getText));
        group.setText(team.selectedRows().stream()
                .flatMap(row -> Trees.path(row).stream())
                .filter(groups::contains)
                .reduce((outer, inner) -> inner)
                .map(Row::getText)
                .orElse(""));
        Text leave = fields.text(Messages.get("member.leave"), "");
        kind.addListener(SWT.Selection, event -> leave.setEnabled(kind.getSelectionIndex() == 0));
        fields.note(Messages.get("member.note"));
        return () -> add(
                names.getText()
                        .lines()
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList(),
                kind.getSelectionIndex() == 1,
                group.getText().strip(),
                leave.getEnabled() && !leave.getText().isBlank()
                        ? team.dates().numbers().parse(leave.getText()).doubleValue()
                        : 0);
    }

    private void add(List<String> names, boolean exclusive, String groupName, double leave) {
        if (names.isEmpty()) {
            throw new Refusal(Messages.get("member.noName"));
        }
        PlanDocument document = team.document();
        List<Row> rows = new ArrayList<>();
        for (String name : names) {
            Row row = Members.create(name, exclusive);
            Member member = Members.of(row).orElseThrow();
            member.setColour(
                    Swatch.values()[(team.agenda().members().size() + rows.size()) % (Swatch.values().length - 1)]
                            .colour());
            member.setEntitlement(leave);
            member.setOpeningYear(leave == 0 ? 0 : Leave.yearOf(document.plan(), ProductClock.today()));
            rows.add(row);
        }
        Optional<Row> known = team.agenda().rows().stream()
                .filter(row -> !Members.is(row) && row.getText().equalsIgnoreCase(groupName))
                .findFirst();
        Element parent = groupName.isEmpty() ? document.plan() : known.orElseGet(() -> MemberEdits.group(groupName));
        document.editExactly(Messages.get("change.add", Names.of(rows)), () -> {
            if (parent instanceof Row row && known.isEmpty()) {
                MemberEdits.add(document, document.plan(), List.of(row));
            }
            MemberEdits.add(document, parent, rows);
        });
    }
}
