package org.planwright.ui.exchange.imports;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.exchange.Destination;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.model.Plan;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.text.Terms;

/** Reads the file again after each change of an option, and shows the result or what is wrong. */
final class PreviewPage extends WizardPage {
    private final SourcePage source;
    private final DateText dates = new DateText(Locale.getDefault(Locale.Category.FORMAT));
    private Reading last = Reading.NONE;
    private Reading reading = Reading.NONE;
    private boolean busy;

    /** The controls, once there are any. */
    private record Parts(OptionFields options, ColumnRoles roles, ResultTable result, Text report, Button ids) {}

    private @Nullable Parts parts;

    PreviewPage(SourcePage source) {
        super("preview", Messages.get("import.preview"), null);
        this.source = source;
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().spacing(0, 10).applyTo(area);
        OptionFields options = new OptionFields(area, dates, this::readLater, () -> {
            parts().roles().reset();
            readLater();
        });
        Composite middle = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(middle);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(middle);
        ColumnRoles roles = new ColumnRoles(middle, this::readLater);
        ResultTable result = new ResultTable(middle, dates);
        Text report = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 3 * report.getLineHeight())
                .applyTo(report);
        Button ids = Controls.button(
                area, Messages.get("ids.show"), () -> new RowIdsDialog(getShell(), destination()).open());
        GridDataFactory.swtDefaults().applyTo(ids);

        parts = new Parts(options, roles, result, report, ids);
        setControl(area);
    }

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            parts().options().reset();
            parts().roles().reset();
            show(Reading.NONE);
            readLater();
        }
    }

    private Destination destination() {
        return source.destination()
                .map(site -> Destination.of(site.document().plan()))
                .orElse(Destination.NEW_PLAN);
    }

    /** After the event that asks for it, because reading disables the controls. */
    private void readLater() {
        reading = Reading.NONE;
        setPageComplete(false);
        getControl().getDisplay().asyncExec(() -> {
            if (!getControl().isDisposed() && isCurrentPage() && !busy) {
                busy = true;
                try {
                    show(read());
                } finally {
                    busy = false;
                }
            }
        });
    }

    private Reading read() {
        Path file = source.file().orElseThrow();
        AtomicReference<Reading> result = new AtomicReference<>(Reading.NONE);
        try {
            ReadOptions options = parts().options()
                    .options(destination())
                    .withRoles(parts().roles().corrected().orElse(null));
            getContainer().run(true, true, monitor -> result.set(Reading.of(file, options, monitor)));
            return result.get();
        } catch (Refusal badStart) {
            return Reading.failed(last.format(), last.table(), badStart.getMessage());
        } catch (InterruptedException cancelled) {
            return Reading.failed(last.format(), last.table(), Messages.get("preview.cancelled"));
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    private void show(Reading shown) {
        reading = shown;
        last = shown;
        Parts all = parts();
        List<String> remarks =
                shown.imported().map(each -> each.report().losses()).orElse(List.of(shown.problem()));
        all.report().setText(String.join("\n", remarks));
        Controls.setShown(all.report(), shown.imported().isPresent() && !remarks.isEmpty());
        Controls.setShown(
                all.ids(),
                shown.format().equals("canvas-import") && source.destination().isPresent());
        all.options().show(shown);
        all.roles().show(shown.table());
        all.result().show(shown);
        setMessage(shown.imported()
                .map(each -> Messages.get("preview.summary", each.report().summary()))
                .orElse(""));
        setErrorMessage(shown.problem().isEmpty() ? null : Terms.literal(shown.problem()));
        setPageComplete(shown.imported().isPresent());
    }

    /** Gives the plan away. Empty while the options have changed and it is not yet read again. */
    Optional<Plan> take() {
        Optional<Plan> plan = reading.imported().map(Imported::plan);
        reading = Reading.NONE;
        setPageComplete(false);
        return plan;
    }
}
