package org.planwright.ui.exchange.exports;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.planwright.exchange.FormatInfo;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Separator;
import org.planwright.exchange.WriteOptions;
import org.planwright.storage.Mode;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.exchange.PathField;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.text.Encodings;

/** Asks for the format, the file, and the options that the format has. */
final class ExportPage extends WizardPage {
    private static final String CSV = "csv";
    private static final String CANVAS = "canvas-csv";

    /** The ones that people want most come first. */
    private static final List<String> ORDER =
            List.of("xlsx", "mspdi", Export.WEB_PAGE, CSV, "ics", "mpx", CANVAS, "json");

    private static String lastFormat = ORDER.get(0);

    private final ChartSite site;
    private final List<FormatInfo> formats = Formats.writable().stream()
            .sorted(Comparator.comparingInt(each -> Math.floorMod(ORDER.indexOf(each.id()), ORDER.size() + 1)))
            .toList();
    private @Nullable Parts parts;

    private record Parts(
            Fields fields,
            Combo format,
            Text file,
            Combo separator,
            Combo encoding,
            Button backslashes,
            Button oneLine) {}

    ExportPage(ChartSite site) {
        super("export", Messages.get("export.heading", site.plan().name()), null);
        this.site = site;
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(area);
        Fields fields = Fields.in(area, 1);
        Combo format = fields.choice(
                Messages.get("export.format"),
                formats.stream()
                        .map(each -> each.type().name() + " (."
                                + each.type().extensions().get(0) + ")"));
        Controls.onSelect(format, this::formatChosen);
        format.select(Math.max(0, formats.stream().map(FormatInfo::id).toList().indexOf(lastFormat)));
        Text file = PathField.add(fields, this::browse);
        Path folder = site.plan()
                .file()
                .map(Path::getParent)
                .or(FileChoice::lastFolder)
                .orElse(Path.of(System.getProperty("user.home")));
        file.setText(
                folder + folder.getFileSystem().getSeparator() + site.plan().name());
        file.addListener(SWT.Modify, event -> {
            setErrorMessage(null);
            setPageComplete(PathField.path(file).isPresent());
            PathField.path(file).ifPresent(this::followName);
        });
        parts = new Parts(
                fields,
                format,
                file,
                fields.choice(
                        Messages.get("export.separator"),
                        Stream.of(Messages.get("export.separators").split("\\|"))),
                fields.choice(
                        Messages.get("option.encoding"),
                        Stream.concat(Stream.of(Messages.get("option.automatic")), Encodings.names().stream())),
                fields.check(Messages.get("option.backslashes"), false),
                fields.check(Messages.get("export.oneLine"), false));
        Controls.onSelect(parts().encoding(), () -> setErrorMessage(null));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(520, fields.grid().computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(fields.grid());
        formatChosen();
        setControl(area);
    }

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }

    private FormatInfo format() {
        return formats.get(parts().format().getSelectionIndex());
    }

    /** A name with the extension of another format chooses that. */
    private void followName(Path typed) {
        if (!format().type().names(typed)) {
            formats.stream()
                    .filter(each -> each.type().names(typed))
                    .findFirst()
                    .ifPresent(named -> {
                        parts().format().select(formats.indexOf(named));
                        showOptions();
                    });
        }
    }

    private void formatChosen() {
        Text file = parts().file();
        file.setText(file.getText()
                .replaceFirst(
                        "(?:\\.\\w+)?$", "." + format().type().extensions().get(0)));
        showOptions();
    }

    private void showOptions() {
        Parts all = parts();
        String id = format().id();
        all.fields().show(all.separator(), id.equals(CSV) || id.equals(CANVAS));
        all.fields().show(all.encoding(), id.equals(CSV) || id.equals(CANVAS) || id.equals("mpx"));
        all.fields().show(all.backslashes(), id.equals(CANVAS));
        all.fields().show(all.oneLine(), id.equals(CANVAS));
        setDescription(
                switch (id) {
                    case "xlsx" -> Messages.get("about.xlsx");
                    case "mspdi" -> Messages.get("about.mspdi");
                    case "mpx" -> Messages.get("about.mpx");
                    case Export.WEB_PAGE -> Messages.get("about.html");
                    case CSV -> Messages.get("about.csv");
                    case "ics" -> Messages.get("about.ics");
                    case CANVAS -> Messages.get("about.canvas");
                    case "json" -> Messages.get("about.json");
                    default -> "";
                });
    }

    private Optional<Path> browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setFilterNames(format().type().name());
        dialog.setFilterExtensions(FileChoice.patterns(format().type()));
        PathField.path(parts().file()).ifPresent(file -> {
            dialog.setFilterPath(String.valueOf(file.getParent()));
            dialog.setFileName(String.valueOf(file.getFileName()));
        });
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** A name without the format's extension gets it. */
    Export export() {
        Parts all = parts();
        Path typed = PathField.path(all.file()).orElseThrow();
        lastFormat = format().id();
        return new Export(
                site,
                format().id(),
                format().type().names(typed)
                        ? typed
                        : Path.of(typed + "." + format().type().extensions().get(0)),
                new WriteOptions(
                        site.plan().isShared() ? Mode.SHARED : Mode.SINGLE,
                        Controls.chosen(all.encoding(), Encodings.ALL).orElse(null),
                        Separator.values()[all.separator().getSelectionIndex()],
                        all.backslashes().getSelection(),
                        all.oneLine().getSelection(),
                        ""));
    }
}
