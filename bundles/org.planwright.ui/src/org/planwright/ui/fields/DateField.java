package org.planwright.ui.fields;

import java.time.LocalDate;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.ui.canvas.CalendarPopup;
import org.planwright.ui.text.Icon;
import org.planwright.ui.text.Messages;

/** A text field for a date, with a button that drops down a calendar. Alt+Down does that too. */
public final class DateField extends Composite {
    private final Text text;
    private final DateText dates;

    public DateField(Composite parent, DateText dates) {
        super(parent, SWT.NONE);
        this.dates = dates;
        setBackground(parent.getBackground());
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        text = Controls.text(this);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(text);
        Label button = new Label(this, SWT.CENTER);
        button.setBackground(getBackground());
        button.setImage(
                new LocalResourceManager(JFaceResources.getResources(), this).create(Icon.CALENDAR.descriptor()));
        button.setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        GridDataFactory.swtDefaults().hint(20, SWT.DEFAULT).applyTo(button);
        button.addListener(SWT.MouseEnter, event -> button.setToolTipText(Messages.get("calendar.tip")));
        button.addListener(SWT.MouseUp, event -> {
            // It would come up over the calendar.
            button.setToolTipText(null);
            dropDown();
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN && (event.stateMask & SWT.ALT) != 0) {
                event.doit = false;
                dropDown();
            }
        });
    }

    /** It gets {@link SWT#DefaultSelection} also when a day is picked. */
    public Text text() {
        return text;
    }

    public void setDate(LocalDate date) {
        text.setText(dates.day(date));
    }

    /**
     * Empty for an empty field.
     *
     * @throws Refusal if the text is no date
     */
    public Optional<LocalDate> date() {
        return text.getText().isBlank() ? Optional.empty() : Optional.of(day());
    }

    /** @throws Refusal if the text is empty or no date */
    public LocalDate day() {
        return dates.parse(text.getText()).date();
    }

    private void dropDown() {
        if (text.isEnabled() && text.getEditable()) {
            CalendarPopup.open(text, dates, () -> text.notifyListeners(SWT.DefaultSelection, new Event()));
        }
    }
}
