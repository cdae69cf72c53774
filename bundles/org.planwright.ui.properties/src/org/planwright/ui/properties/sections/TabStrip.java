package org.planwright.ui.properties.sections;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.views.properties.tabbed.ITabDescriptor;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.paint.Theme;
import org.planwright.ui.canvas.Colours;

/** A line of tab names. The current one is bold as well as coloured. */
final class TabStrip extends Composite {
    private static final int GAP = 11;
    private static final int LEAST_GAP = 3;

    private final Theme theme = Colours.theme(getDisplay());
    private final Consumer<String> choice;
    private List<ITabDescriptor> shown = List.of();

    TabStrip(Composite parent, Consumer<String> choice) {
        super(parent, SWT.NONE);
        this.choice = choice;
        setBackground(Colours.toSwt(theme.paper()));
        RowLayoutFactory.fillDefaults().extendedMargins(10, 4, 8, 2).applyTo(this);
        parent.addListener(SWT.Resize, event -> arrange());
    }

    void show(List<ITabDescriptor> tabs, @Nullable ITabDescriptor current) {
        if (!tabs.equals(shown)) {
            shown = tabs;
            Stream.of(getChildren()).forEach(Control::dispose);
            tabs.forEach(this::add);
        }
        for (Control name : getChildren()) {
            boolean chosen = name.getData().equals(current);
            name.setForeground(Colours.toSwt(chosen ? theme.accent() : theme.quietInk()));
            name.setFont(
                    chosen
                            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                            : JFaceResources.getDialogFont());
        }
        arrange();
    }

    /** The names move closer together before they take a second line. */
    private void arrange() {
        RowLayout row = (RowLayout) getLayout();
        int names = Stream.of(getChildren())
                .mapToInt(name -> name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
                .sum();
        int spare = getParent().getClientArea().width - row.marginLeft - row.marginRight - names;
        row.spacing = Math.max(LEAST_GAP, Math.min(GAP, spare / Math.max(1, shown.size() - 1)));
        getParent().layout(true, true);
    }

    private void add(ITabDescriptor tab) {
        Hyperlink name = new Hyperlink(this, SWT.NONE);
        name.setText(tab.getLabel());
        name.setData(tab);
        name.setBackground(getBackground());
        name.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> choice.accept(tab.getId())));
    }
}
