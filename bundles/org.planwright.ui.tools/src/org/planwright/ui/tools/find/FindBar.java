package org.planwright.ui.tools.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Refusal;
import org.planwright.core.find.Match;
import org.planwright.core.find.Replacing;
import org.planwright.core.find.Scope;
import org.planwright.core.words.Names;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.text.Terms;
import org.planwright.ui.tools.text.Messages;

/** The fields of Find and Replace above the chart, with the matches under them. The list follows typing and edits. */
final class FindBar {
    private static final int PAUSE_MILLIS = 200;

    private final ChartSite site;
    private final Composite bar;
    private final Text wanted;
    private final Text replacement;
    private final Composite replacing;
    private final Label status;
    private final Results results;
    private final FindOptions options;
    private final List<Button> replaceButtons = new ArrayList<>();
    private final Runnable search = this::search;
    private boolean stale = true;
    private boolean shown;

    FindBar(ChartSite site) {
        this.site = site;
        bar = site.addBar();
        GridLayoutFactory.fillDefaults().margins(12, 6).spacing(0, 4).applyTo(bar);
        Composite finding = line(Messages.get("find.label"), 6);
        wanted = field(finding);
        Controls.button(finding, Messages.get("find.previous"), () -> step(-1));
        Controls.button(finding, Messages.get("find.next"), () -> step(1));
        status = new Label(finding, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(status);
        Controls.button(finding, Messages.get("find.close"), this::close);
        replacing = line(Messages.get("replace.label"), 4);
        replacement = field(replacing);
        replaceButtons.add(Controls.button(replacing, Messages.get("replace.one"), () -> attempt(this::replaceOne)));
        replaceButtons.add(Controls.button(replacing, Messages.get("replace.all"), () -> attempt(this::replaceAll)));
        options = new FindOptions(bar, this::searchLater);
        results = new Results(bar, site.chart(), site.canvas()::setFocus);
        alignLabels(finding);
        wanted.addListener(SWT.Modify, event -> searchLater());
        wanted.addListener(SWT.DefaultSelection, event -> step(1));
        replacement.addListener(SWT.DefaultSelection, event -> attempt(this::replaceOne));
        closeOnEscape(bar);
        PlanListener follower = delta -> searchLater();
        site.document().addListener(follower);
        bar.addDisposeListener(event -> site.document().removeListener(follower));
    }

    static String name(Scope scope) {
        return switch (scope) {
            case ROWS -> Messages.get("scope.rows");
            case CELLS -> Messages.get("scope.cells");
            case SCHEDULES -> Messages.get("scope.schedules");
            case MEMOS -> Messages.get("scope.memos");
            case NOTES -> Messages.get("scope.notes");
        };
    }

    private Composite line(String label, int columns) {
        Composite line = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 0).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        new Label(line, SWT.NONE).setText(label);
        return line;
    }

    private static Text field(Composite line) {
        Text field = Controls.text(line);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(field);
        return field;
    }

    private void alignLabels(Composite finding) {
        List<Control> labels = List.of(finding.getChildren()[0], replacing.getChildren()[0]);
        int width = labels.stream()
                .mapToInt(label -> label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
                .max()
                .orElseThrow();
        labels.forEach(GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT)::applyTo);
    }

    private void closeOnEscape(Control control) {
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close();
            }
        });
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(this::closeOnEscape);
        }
    }

    void open(boolean withReplace) {
        Controls.setShown(replacing, withReplace);
        shown = true;
        site.showBar(bar, true);
        search();
        wanted.selectAll();
        wanted.setFocus();
    }

    private void close() {
        shown = false;
        site.canvas().setFocus();
        site.showBar(bar, false);
    }

    boolean hasText() {
        return !wanted.getText().isEmpty();
    }

    private void searchLater() {
        stale = true;
        if (shown) {
            bar.getDisplay().timerExec(PAUSE_MILLIS, search);
        }
    }

    private void search() {
        if (stale && !bar.isDisposed()) {
            stale = false;
            results.show(options.search(wanted.getText())
                    .in(site.document().plan(), site.chart().cells()));
            replaceButtons.forEach(
                    button -> button.setEnabled(hasText() && !results.all().isEmpty()));
            say(
                    hasText()
                            ? Messages.get("find.count", results.all().size())
                            : Messages.get("find.everything", results.all().size()),
                    false);
        }
    }

    private void say(String text, boolean problem) {
        status.setText(Terms.literal(text));
        status.setForeground(
                problem ? Colours.toSwt(Colours.theme(bar.getDisplay()).sunday()) : null);
        site.showBar(bar, shown);
    }

    void step(int direction) {
        search();
        results.step(direction);
        if (!shown && results.all().isEmpty()) {
            throw new Refusal(Messages.get("find.none", Names.quoted(wanted.getText())));
        }
    }

    private void attempt(Runnable replace) {
        search();
        if (!hasText()) {
            return;
        }
        try {
            replace.run();
        } catch (Refusal refusal) {
            say(refusal.getMessage(), true);
        }
    }

    /** Nothing is replaced unseen: without a current match, this only goes to the first. */
    private void replaceOne() {
        Optional<Match> current = results.current();
        if (current.isEmpty()) {
            results.step(1);
            return;
        }
        Match done = current.get();
        int next = results.index();
        Replacing.replace(
                site.document(),
                List.of(done),
                replacement.getText(),
                site.chart().cells());
        search();
        List<Match> left = results.all();
        int end = done.range().start() + replacement.getText().length();
        while (next < left.size()
                && left.get(next).sharesTextWith(done)
                && left.get(next).range().start() < end) {
            next++;
        }
        results.open(next < left.size() ? next : -1);
    }

    private void replaceAll() {
        List<Match> matches = results.all();
        Replacing.replace(
                site.document(), matches, replacement.getText(), site.chart().cells());
        search();
        say(Messages.get("replace.count", matches.size()), false);
    }
}
