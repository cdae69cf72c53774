package org.planwright.ui.canvas;

import java.time.LocalTime;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;

/** A month that drops down from a text field. Picking a day writes it there, and keeps the time that was typed. */
public final class CalendarPopup {
    private CalendarPopup() {}

    public static void open(Text field, DateText dates, Runnable picked) {
        DateText.Typed typed = typed(field, dates);
        Shell shell = new Shell(field.getShell(), SWT.NO_TRIM);
        shell.setLayout(new FillLayout());
        MonthGrid month = new MonthGrid(shell, typed.date(), calendarInFront(), day -> {
            shell.dispose();
            LocalTime time = typed.time();
            field.setText(time == null ? dates.day(day) : dates.day(day) + " " + time);
            field.setFocus();
            picked.run();
        });
        shell.pack();
        Rectangle screen = field.getMonitor().getClientArea();
        Point size = shell.getSize();
        Point above = field.getParent().toDisplay(field.getLocation());
        int below = above.y + field.getSize().y;
        shell.setLocation(
                Math.max(screen.x, Math.min(above.x, screen.x + screen.width - size.x)),
                below + size.y <= screen.y + screen.height ? below : above.y - size.y);
        shell.addListener(SWT.Deactivate, event -> shell.getDisplay().asyncExec(shell::dispose));
        Listener orphaned = event -> shell.dispose();
        field.addListener(SWT.Dispose, orphaned);
        shell.addDisposeListener(event -> field.removeListener(SWT.Dispose, orphaned));
        shell.open();
        month.setFocus();
    }

    /** That of the editor in front, whose selection is what any date field is about. */
    private static WorkingTime calendarInFront() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActiveEditor)
                .map(editor -> editor.getAdapter(WorkingTime.class))
                .orElse(WorkingTime.STANDARD);
    }

    private static DateText.Typed typed(Text field, DateText dates) {
        try {
            return dates.parse(field.getText());
        } catch (Refusal noDateYet) {
            return new DateText.Typed(ProductClock.today(), null);
        }
    }
}
