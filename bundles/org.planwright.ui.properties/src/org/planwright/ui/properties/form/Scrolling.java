package org.planwright.ui.properties.form;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Keeps a scrolled area as tall as the forms in it, whose fields come, go and wrap. It never scrolls sideways. */
public final class Scrolling {
    private Scrolling() {}

    /** A scrolled area. Returns the composite to fill, whose parent's parent is the area. */
    public static Composite area(Composite parent) {
        ScrolledComposite scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        scrolled.setShowFocusedControl(true);
        scrolled.setBackground(parent.getBackground());
        Composite content = new Composite(scrolled, SWT.NONE);
        content.setLayout(new FillLayout());
        scrolled.setContent(content);
        scrolled.addListener(SWT.Resize, event -> fit(scrolled));
        Composite inner = new Composite(content, SWT.NONE);
        inner.setBackground(parent.getBackground());
        return inner;
    }

    /** The children of the content lie on top of each other, and the visible one counts. */
    public static void fit(ScrolledComposite scrolled) {
        if (scrolled.getContent() instanceof Composite content && scrolled.getClientArea().width > 0) {
            scrolled.setMinSize(
                    0,
                    Stream.of(content.getChildren())
                            .filter(Control::getVisible)
                            .mapToInt(child -> child.computeSize(scrolled.getClientArea().width, SWT.DEFAULT).y)
                            .max()
                            .orElse(0));
            scrolled.getVerticalBar().setIncrement(16);
        }
    }

    /** To be called when the control needs more or less room. */
    static void reflow(Control control) {
        control.getShell().layout(new Control[] {control});
        around(control).ifPresent(Scrolling::fit);
    }

    static void reveal(Control control) {
        around(control).ifPresent(scrolled -> scrolled.showControl(control));
    }

    /** A combo would take the wheel for a choice, and so edit the plan while the user scrolls past it. */
    static void passWheel(Control control) {
        control.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            around(control).ifPresent(scrolled -> scrolled.setOrigin(0, scrolled.getOrigin().y - event.count * 16));
        });
    }

    private static Optional<ScrolledComposite> around(Control control) {
        return Stream.iterate(control.getParent(), Objects::nonNull, Composite::getParent)
                .takeWhile(each -> !(each instanceof Shell))
                .filter(ScrolledComposite.class::isInstance)
                .map(ScrolledComposite.class::cast)
                .findFirst();
    }
}
