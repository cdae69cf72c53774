package org.planwright.ui.colleagues;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.change.Change;
import org.planwright.core.document.PlanDocument;
import org.planwright.model.Conflict;
import org.planwright.model.values.Colour;
import org.planwright.storage.conflicts.Dispute;
import org.planwright.storage.conflicts.Disputes;
import org.planwright.storage.conflicts.Settlement;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Lists the plan's conflicts, the latest first, each with both outcomes and a button to choose either. */
public final class ConflictsView extends HistoryReader {

    /** More cards than this would make the view slow. The rest move up as these are settled. */
    private static final int MOST = 20;

    private @Nullable ScrolledComposite scroller;
    private Optional<List<Dispute>> shown = Optional.empty();
    private int shownCount;

    @Override
    protected Control create(Composite parent) {
        ScrolledComposite area = new ScrolledComposite(parent, SWT.V_SCROLL);
        area.setExpandHorizontal(true);
        area.setExpandVertical(true);
        area.addListener(SWT.Resize, event -> fit(area));
        scroller = area;
        return area;
    }

    private static void fit(ScrolledComposite area) {
        if (area.getContent() != null) {
            area.setMinHeight(area.getContent().computeSize(area.getClientArea().width, SWT.DEFAULT).y);
        }
    }

    @Override
    boolean needsHistory(PlanDocument document) {
        return !document.plan().getConflicts().isEmpty();
    }

    @Override
    void refresh(List<Change> history) {
        List<Conflict> all = shownSite()
                .map(site -> List.copyOf(site.document().plan().getConflicts()))
                .orElse(List.of());
        List<Dispute> disputes = shownSite()
                .map(site -> {
                    Disputes words = new Disputes(site.document(), history, site.dates());
                    return IntStream.range(0, Math.min(MOST, all.size()))
                            .mapToObj(i -> words.describe(all.get(all.size() - 1 - i)))
                            .toList();
                })
                .orElse(List.of());
        if (!shown.equals(Optional.of(disputes)) || shownCount != all.size()) {
            shown = Optional.of(disputes);
            shownCount = all.size();

            rebuild(Objects.requireNonNull(scroller), disputes);
        }
    }

    private void rebuild(ScrolledComposite area, List<Dispute> disputes) {
        Point origin = area.getOrigin();
        Stream.of(area.getChildren()).forEach(Control::dispose);
        Theme theme = Colours.theme(area.getDisplay());
        Composite list = new Composite(area, SWT.NONE);
        list.setBackground(Colours.toSwt(theme.paper()));
        list.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(11, 8)
                .spacing(6, 2)
                .applyTo(list);
        if (disputes.isEmpty()) {
            across(text(list, Messages.get("conflicts.none"), theme.quietInk()), 0);
        }
        disputes.forEach(dispute -> card(list, dispute, theme));
        if (shownCount > 1) {
            Link all = new Link(list, SWT.WRAP);
            all.setText(Messages.get("conflicts.keepAll", shownCount));
            all.addListener(
                    SWT.Selection,
                    event -> settle(document -> Settlement.keep(
                            document, List.copyOf(document.plan().getConflicts()))));
            across(all, 12);
        }
        area.setContent(list);
        fit(area);
        area.setOrigin(origin);
    }

    private void card(Composite list, Dispute dispute, Theme theme) {
        Hyperlink title = new Hyperlink(list, SWT.WRAP);
        title.setText(dispute.title());
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        title.setForeground(Colours.toSwt(theme.ink()));
        title.setToolTipText(Messages.get("conflicts.reveal"));
        title.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> reveal(shownSite()
                .flatMap(site -> site.document().index().find(dispute.id(), Conflict.class))
                .map(Conflict::getElementId)
                .stream())));
        across(title, list.getChildren().length == 1 ? 0 : 14);
        side(
                list,
                dispute,
                dispute.standing(),
                Messages.get("conflicts.keep"),
                (document, conflict) -> Settlement.keep(document, List.of(conflict)));
        side(list, dispute, dispute.lost(), Messages.get("conflicts.restore"), Settlement::restore);
    }

    private void side(
            Composite list,
            Dispute dispute,
            Dispute.Side side,
            String action,
            BiConsumer<PlanDocument, Conflict> settlement) {
        Theme theme = Colours.theme(list.getDisplay());
        GridDataFactory cell = GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT);
        cell.copy().indent(0, 4).applyTo(text(list, TextFit.oneLine(side.value()), theme.ink()));
        Button button = Controls.button(
                list,
                action,
                () -> settle(document -> document.index()
                        .find(dispute.id(), Conflict.class)
                        .ifPresent(conflict -> settlement.accept(document, conflict))));
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .align(SWT.FILL, SWT.CENTER)
                .indent(0, 4)
                .applyTo(button);
        Instant time = side.time();
        cell.applyTo(text(
                list,
                time == null
                        ? Messages.get("conflicts.standing")
                        : Byline.of(side.author(), time, shownSite().orElseThrow()),
                theme.quietInk()));
    }

    private void settle(Consumer<PlanDocument> settlement) {
        shownSite().ifPresent(site -> site.attempt(() -> settlement.accept(site.document())));
    }

    private static Label text(Composite list, String text, Colour colour) {
        Label label = new Label(list, SWT.WRAP);
        label.setText(Terms.literal(text));
        label.setForeground(Colours.toSwt(colour));
        return label;
    }

    private static void across(Control control, int spaceAbove) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .indent(0, spaceAbove)
                .applyTo(control);
    }

    @Override
    public void setFocus() {
        Optional.ofNullable(scroller).ifPresent(Composite::setFocus);
    }
}
