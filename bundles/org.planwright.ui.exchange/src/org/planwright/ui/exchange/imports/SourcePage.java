package org.planwright.ui.exchange.imports;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.planwright.exchange.FileType;
import org.planwright.exchange.Formats;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.exchange.PathField;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.text.Terms;

/** Asks for the file, and where its content is to go. */
final class SourcePage extends WizardPage {
    private final Optional<ChartSite> site;
    private Optional<Path> file;
    private boolean adding;

    SourcePage(Optional<ChartSite> site, Optional<Path> file) {
        super("source", Messages.get("source.title"), null);
        this.site = site;
        this.file = file;
        adding = site.isPresent();
        setDescription(Messages.get("source.purpose"));
    }

    Optional<Path> file() {
        return file;
    }

    /** Empty for a new plan. */
    Optional<ChartSite> destination() {
        return site.filter(each -> adding);
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().spacing(0, 18).applyTo(area);
        Fields fields = Fields.in(area, 1);
        Text path = PathField.add(
                fields, () -> FileChoice.toOpen(getShell()).stream().findFirst());
        path.setText(file.map(Path::toString).orElse(""));
        path.addListener(SWT.Modify, event -> {
            file = PathField.path(path);
            setPageComplete(file.isPresent());
        });
        Button add = fields.add(Messages.get("source.into"), grid -> new Button(grid, SWT.RADIO));
        add.setText(site.map(each ->
                        Messages.get("source.add", Terms.literal(each.plan().name())))
                .orElse(Messages.get("source.addNone")));
        add.setEnabled(site.isPresent());
        add.setSelection(adding);
        add.addListener(SWT.Selection, event -> adding = add.getSelection());
        Button fresh = fields.add("", grid -> new Button(grid, SWT.RADIO));
        fresh.setText(Messages.get("source.new"));
        fresh.setSelection(!adding);
        Label formats = new Label(area, SWT.WRAP);
        formats.setText(Messages.get(
                "source.formats",
                Formats.readable().stream().map(FileType::name).collect(Collectors.joining(", "))));
        formats.setForeground(Colours.toSwt(Colours.theme(area.getDisplay()).quietInk()));
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(formats);
        setPageComplete(file.isPresent());
        setControl(area);
        area.getDisplay().asyncExec(() -> {
            if (!path.isDisposed()) {
                path.setFocus();
            }
        });
    }
}
