package org.planwright.ui.tools.whole;

import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.DayRange;
import org.planwright.core.whole.Periods;
import org.planwright.model.Plan;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.tools.strips.RangeFields;
import org.planwright.ui.tools.text.Messages;

/** Asks for a period to delete or to extract, and says as it is typed how much lies in it. */
final class PeriodDialog extends FieldDialog {
    private final DocumentSite site;
    private final boolean extracting;

    private Optional<Extraction> extraction = Optional.empty();

    PeriodDialog(DocumentSite site, boolean extracting) {
        super(site.shell(), extracting ? Messages.get("extract.title") : Messages.get("period.title"));
        this.site = site;
        this.extracting = extracting;
    }

    /** What was asked for, once the dialog has been accepted. */
    Optional<Extraction> extraction() {
        return extraction;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        fields.note(extracting ? Messages.get("extract.help") : Messages.get("period.help"));
        RangeFields range = new RangeFields(fields, site.dates());
        Runnable action = () -> delete(range.read());
        if (extracting) {
            Button remove = fields.across(Controls.check(fields.grid(), Messages.get("extract.remove"), false));
            remove.setEnabled(!site.plan().isReadOnly());
            action = () -> {
                DayRange period = range.read();
                Periods.checkBounded(period);
                extraction = Optional.of(new Extraction(site, period, remove.getSelection()));
            };
        }
        Label count = fields.note("");
        Runnable recount = () -> count.setText(range.peek().map(this::count).orElse(""));
        range.onChange(recount);
        recount.run();
        return action;
    }

    private String count(DayRange period) {
        Plan plan = site.document().plan();
        return extracting
                ? Messages.get("extract.count", Periods.touching(plan, period).size())
                : Messages.get("period.count", Periods.inside(plan, period).size());
    }

    private void delete(DayRange period) {
        if (Periods.inside(site.document().plan(), period).isEmpty()) {
            throw new Refusal(Messages.get("period.nothing"));
        }
        Periods.delete(site.document(), period, site.dates());
    }
}
