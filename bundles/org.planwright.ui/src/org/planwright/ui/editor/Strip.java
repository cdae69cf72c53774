package org.planwright.ui.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.planwright.chart.paint.Theme;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.text.Terms;

/**
 * A tinted line above the chart or all pages, with a sentence and links. It takes no room while it has nothing to say.
 */
public final class Strip {
    private final DocumentSite site;
    private final Composite bar;
    private final Label sentence;

    public Strip(ChartSite site) {
        this(site, site.addBar());
    }

    public Strip(DocumentSite site, Composite bar) {
        this.site = site;
        this.bar = bar;
        Theme theme = Colours.theme(bar.getDisplay());
        bar.setBackground(Colours.toSwt(theme.wash(theme.accent(), 0.14)));
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().margins(12, 6).spacing(16, 0).applyTo(bar);
        sentence = new Label(bar, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(sentence);
    }

    /** The action runs outside the link's own event, so it may close the editor. */
    public void addLink(String label, Runnable action) {
        ((GridLayout) bar.getLayout()).numColumns++;
        org.eclipse.swt.widgets.Link link = new org.eclipse.swt.widgets.Link(bar, SWT.NONE);
        link.setText("<a>" + label + "</a>");
        link.addListener(
                SWT.Selection,
                event -> bar.getDisplay().asyncExec(() -> {
                    if (!bar.isDisposed()) {
                        site.editor().setFocus();
                        site.attempt(action);
                    }
                }));
    }

    /** An empty text hides the strip. */
    public void say(String text) {
        String literal = Terms.literal(text);
        if (!sentence.getText().equals(literal)) {
            sentence.setText(literal);
            site.showBar(bar, !text.isEmpty());
        }
    }
}
