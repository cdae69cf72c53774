package org.planwright.ui.properties;

import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.paint.Theme;
import org.planwright.core.document.ElementIndex;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/** Lists the links of the selection. Opening one selects it in the chart. */
public final class LinksSection extends PlanSection<Linkable> {
    private static final int MOST = 200;

    private @Nullable TableViewer list;

    public LinksSection() {
        super(Linkable.class);
    }

    @Override
    void create(Composite parent) {
        Theme theme = Colours.theme(parent.getDisplay());
        Composite area = new Composite(parent, SWT.NONE);
        area.setBackground(Colours.toSwt(theme.paper()));
        GridLayoutFactory.fillDefaults().margins(11, 8).applyTo(area);
        TableViewer viewer = new TableViewer(area, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, 170).applyTo(viewer.getControl());
        viewer.setDisplayIncrementally(MOST);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setLabelProvider(LabelProvider.createTextProvider(link -> describe((Link) link)));
        viewer.addOpenListener(event -> area.getDisplay()
                .asyncExec(() -> editor().getSite().getSelectionProvider().setSelection(event.getSelection())));
        Label hint = new Label(area, SWT.WRAP);
        hint.setText(Messages.get("links.hint"));
        hint.setBackground(area.getBackground());
        hint.setForeground(Colours.toSwt(theme.quietInk()));
        GridDataFactory.fillDefaults().hint(200, SWT.DEFAULT).applyTo(hint);
        list = viewer;
    }

    /** Names the far end first, as the near one is what is selected. */
    private String describe(Link link) {
        return chart().selection().contains(link.getTarget())
                ? Messages.get("links.from", Terms.name(link.getSource()), Terms.of(link.getType()), link.getLag())
                : Messages.get("links.to", Terms.name(link.getTarget()), Terms.of(link.getType()), link.getLag());
    }

    @Override
    public void refresh() {
        ElementIndex index = chart().document().index();
        Objects.requireNonNull(list)
                .setInput(elements().stream()
                        .flatMap(end -> index.links(end).stream())
                        .distinct()
                        .toList());
    }
}
