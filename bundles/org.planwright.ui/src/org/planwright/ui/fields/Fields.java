package org.planwright.ui.fields;

import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.text.DateText;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.text.Terms;

/** Fills a grid with pairs of a name and a control. Dialogs, wizards and the Properties view all use it. */
public class Fields {
    private static final String NAME = Fields.class.getName();
    private static final int NOTE_WIDTH = 360;

    private final Composite grid;

    /** @param grid has a grid layout of two columns, or of two for each pair in a line */
    public Fields(Composite grid) {
        this.grid = grid;
    }

    /** Makes the grid too, with so many pairs side by side. */
    public static Fields in(Composite parent, int pairs) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2 * pairs).spacing(8, 6).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return new Fields(grid);
    }

    public Composite grid() {
        return grid;
    }

    /** An ampersand in it marks the mnemonic. */
    public Label name(String text) {
        return WidgetFactory.label(SWT.NONE)
                .text(text)
                .layoutData(new GridData())
                .create(grid);
    }

    /** How a control lies beside its name. */
    protected GridDataFactory cell() {
        return GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false);
    }

    /** Adds a name, and after it the control that the function makes. */
    public <C extends Control> C add(String name, Function<Composite, C> maker) {
        Label label = name(name);
        C control = maker.apply(grid);
        control.setData(NAME, label);
        cell().applyTo(control);
        return control;
    }

    /** Lets a control of the grid take both columns. */
    public <C extends Control> C across(C control) {
        cell().span(2, 1).applyTo(control);
        return control;
    }

    public Text text(String name, String first) {
        Text text = add(name, Controls::text);
        text.setText(first);
        return text;
    }

    public Spinner number(String name, int value, int most) {
        return add(name, parent -> Controls.number(parent, value, most));
    }

    public DateField date(String name, DateText dates) {
        return add(name, parent -> new DateField(parent, dates));
    }

    /** The first entry is chosen. */
    public Combo choice(String name, Stream<String> entries) {
        return add(name, parent -> Controls.choice(parent, entries));
    }

    /** A text that may be typed or picked from the proposals. */
    public Combo proposing(String name, Stream<String> proposals) {
        Combo combo = add(name, parent -> new Combo(parent, SWT.DROP_DOWN));
        proposals.forEach(combo::add);
        return combo;
    }

    /** A box to tick, in the column of controls. */
    public Button check(String text, boolean ticked) {
        return add("", parent -> Controls.check(parent, text, ticked));
    }

    /** For several controls side by side. */
    public Composite line(String name, int count) {
        Composite line = add(name, parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(count).spacing(8, 0).applyTo(line);
        return line;
    }

    /** A sentence across both columns. */
    public Label note(String text) {
        Label label = WidgetFactory.label(SWT.WRAP).text(Terms.literal(text)).create(grid);
        cell().span(2, 1).hint(NOTE_WIDTH, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** An empty note in the colour of refusals. */
    public Label warning() {
        Label label = note("");
        label.setForeground(Colours.toSwt(Colours.theme(grid.getDisplay()).sunday()));
        return label;
    }

    /** Shows or hides a control together with its name. */
    public void show(Control control, boolean shown) {
        Controls.setShown(control, shown);
        Controls.setShown((Control) control.getData(NAME), shown);
        grid.getParent().layout(true, true);
    }
}
