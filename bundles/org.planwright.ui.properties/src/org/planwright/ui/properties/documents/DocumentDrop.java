package org.planwright.ui.properties.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.URLTransfer;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.scene.Hit;
import org.planwright.chart.surface.Spot;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.words.Names;
import org.planwright.model.Documented;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.FileDrop;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/**
 * Attaches files and links that are dropped on a schedule or a row, which is selected meanwhile. Files dropped
 * elsewhere are opened or imported.
 */
final class DocumentDrop extends DropTargetAdapter {
    private static final int ATTACH = 0;
    private static final int IMPORT = 1;

    private final ChartSite site;

    private DocumentDrop(ChartSite site) {
        this.site = site;
    }

    static void install(ChartSite site) {
        DropTarget target = new DropTarget(site.canvas(), DND.DROP_COPY | DND.DROP_LINK);
        target.setTransfer(URLTransfer.getInstance(), FileTransfer.getInstance(), TextTransfer.getInstance());
        target.addDropListener(new DocumentDrop(site));
    }

    /** A browser offers a link as a list of files too, which is then empty. */
    @Override
    public void dragEnter(DropTargetEvent event) {
        Stream.of(((DropTarget) event.widget).getTransfer())
                .flatMap(transfer -> Stream.of(event.dataTypes).filter(transfer::isSupportedType))
                .findFirst()
                .ifPresent(type -> event.currentDataType = type);
        dragOver(event);
    }

    /** Never a move, after which the source would delete the file. */
    @Override
    public void dragOver(DropTargetEvent event) {
        Optional<Documented> owner = ownerAt(event);
        event.detail = owner.isEmpty() && !FileTransfer.getInstance().isSupportedType(event.currentDataType)
                ? DND.DROP_NONE
                : (event.operations & DND.DROP_COPY) != 0 ? DND.DROP_COPY : DND.DROP_LINK;
        owner.filter(each -> site.selection().size() != 1 || !site.selection().contains(each))
                .ifPresent(each -> site.selection().set(List.of(each)));
    }

    @Override
    public void dropAccept(DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
        Optional<Documented> owner = ownerAt(event);
        Object data = event.data;
        List<Path> files =
                data instanceof String[] names ? Stream.of(names).map(Path::of).toList() : List.of();
        // A dialog must not open before the drag has ended.
        event.display.asyncExec(() -> {
            int choice = owner.isEmpty()
                    ? IMPORT
                    : files.size() == 1 && FileDrop.looksReadable(files.get(0))
                            ? ask(files.get(0), owner.get())
                            : ATTACH;
            if (choice == ATTACH) {
                site.attempt(
                        () -> ListEdits.attach(site.document(), owner.stream().toList(), locations(data)));
            } else if (choice == IMPORT) {
                files.forEach(file -> take(file, owner.isEmpty()));
            }
        });
    }

    private int ask(Path file, Documented owner) {
        return MessageDialog.open(
                MessageDialog.QUESTION,
                site.shell(),
                String.valueOf(file.getFileName()),
                Terms.literal(Messages.get("documents.orImport", Names.of(owner))),
                SWT.NONE,
                Messages.get("documents.attach"),
                Messages.get("documents.import"),
                IDialogConstants.CANCEL_LABEL);
    }

    private void take(Path file, boolean openPlans) {
        if (openPlans && FileDrop.isNamedLikeAPlan(file)) {
            PlanEditor.open(site.editor().getSite().getPage(), OpenPlans.get().of(file));
        } else {
            FileDrop.startImport(site.editor().getSite().getWorkbenchWindow(), file);
        }
    }

    private List<String> locations(@Nullable Object data) {
        Optional<Path> plan = site.plan().file();
        if (data instanceof String[] files) {
            return Stream.of(files)
                    .map(file -> Locations.of(Path.of(file), plan))
                    .toList();
        }
        // A link's title may follow on a second line.
        String line = Objects.toString(data, "").strip().lines().findFirst().orElse("");
        if (!line.matches("(?i)[a-z][a-z0-9+.-]+:\\S+|www\\.\\S+")) {
            throw new Refusal(Messages.get("documents.noLink"));
        }
        return List.of(Locations.ofText(line, plan));
    }

    private Optional<Documented> ownerAt(DropTargetEvent event) {
        Point place = site.canvas().toControl(event.x, event.y);
        Hit hit = site.chart().hit(new Spot(place.x, place.y));
        if (site.plan().isReadOnly() || place.y < site.chart().viewport().body().top()) {
            return Optional.empty();
        } else if (hit instanceof Hit.OnFigure on && on.figure().element() instanceof Documented owner) {
            return Optional.of(owner);
        } else if (hit instanceof Hit.OnCell on) {
            return Optional.of(on.lane().row());
        }
        return site.chart().viewport().laneAt(place.y).map(Lane::row);
    }
}
