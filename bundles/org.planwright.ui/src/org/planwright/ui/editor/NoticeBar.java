package org.planwright.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.planwright.chart.paint.Theme;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** The strips above the chart, one for each {@link Notice} that has not been closed. */
final class NoticeBar extends Composite {
    private final Map<String, Composite> strips = new HashMap<>();
    private final Set<String> closed = new HashSet<>();
    private final Consumer<Runnable> attempt;

    /** The consumer runs a choice, and explains a refusal. */
    NoticeBar(Composite parent, Consumer<Runnable> attempt) {
        super(parent, SWT.NONE);
        this.attempt = attempt;
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
    }

    void show(List<Notice> notices) {
        List<Notice> open = notices.stream()
                .filter(notice -> !closed.contains(notice.text()))
                .toList();
        Set<String> texts = open.stream().map(Notice::text).collect(Collectors.toSet());
        if (!texts.equals(strips.keySet())) {
            strips.values().forEach(Composite::dispose);
            strips.clear();
            open.forEach(notice -> strips.put(notice.text(), strip(notice, notices)));
            Controls.setShown(this, !open.isEmpty());
            getParent().layout(true, true);
        }
    }

    private Composite strip(Notice notice, List<Notice> all) {
        Theme theme = Colours.theme(getDisplay());
        List<Notice.Choice> choices = new ArrayList<>(notice.choices());
        if (notice.closable()) {
            choices.add(new Notice.Choice(Messages.get("notice.close"), () -> {
                closed.add(notice.text());
                show(all);
            }));
        }
        Composite strip = new Composite(this, SWT.NONE);
        strip.setBackground(Colours.toSwt(notice.closable() ? theme.selection() : theme.wash(theme.today(), 0.2)));
        strip.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(1 + choices.size())
                .margins(12, 6)
                .spacing(16, 0)
                .applyTo(strip);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        Label text = new Label(strip, SWT.WRAP);
        text.setText(Terms.literal(notice.text()));
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(text);
        for (Notice.Choice choice : choices) {
            Link link = new Link(strip, SWT.NONE);
            link.setText("<a>" + choice.label() + "</a>");
            link.addListener(SWT.Selection, event -> attempt.accept(choice.action()));
        }
        return strip;
    }
}
