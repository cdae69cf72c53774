package org.planwright.ui.exchange.printing;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.publish.pages.PrintOption;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.Fields;

/** The fields of the print set-up. Each takes effect as it is typed. */
final class SetUpTabs {
    private static final int FIELD_WIDTH = 150;

    private final Printout printout;
    private final Runnable onChange;
    private final CTabFolder folder;
    private final Map<PrintOption<?>, Control> controls = new HashMap<>();
    private final Map<PrintOption<?>, String> faults = new LinkedHashMap<>();

    SetUpTabs(Composite parent, Printout printout, Runnable onChange) {
        this.printout = printout;
        this.onChange = onChange;
        folder = new CTabFolder(parent, SWT.BORDER | SWT.FLAT);
        GridDataFactory.fillDefaults().applyTo(folder);
        Fields page = tab(Messages.get("setUp.page"));
        add(
                page,
                PrintOption.PAPER,
                PrintOption.ORIENTATION,
                PrintOption.MARGINS,
                PrintOption.TEXT_SIZE,
                PrintOption.ONE_PAGE,
                PrintOption.PAGES);
        if (printout.onScreen().isPresent()) {
            addPeriod(page);
        }
        add(page, PrintOption.WHOLE, PrintOption.ASPECT, PrintOption.DPI);
        Fields texts = tab(Messages.get("setUp.texts"));
        add(texts, PrintOption.TITLE, PrintOption.TITLE_SIZE, PrintOption.PRINTED);
        addCaption(texts, PrintOption.HEADER);
        add(texts, PrintOption.HEADER_ALIGN);
        addCaption(texts, PrintOption.FOOTER);
        add(texts, PrintOption.FOOTER_ALIGN, PrintOption.PAGE_NUMBER, PrintOption.NUMBER_FORM);
        hint(texts, Messages.get("setUp.fields", "{title} {file} {period} {date} {time} {page} {pages}"));
        sayWhereCaptionsGo(texts);
        Fields look = tab(Messages.get("setUp.look"));
        if (printout.onScreen().isPresent()) {
            add(
                    look,
                    PrintOption.SHADING,
                    PrintOption.TODAY,
                    PrintOption.PROGRESS_NUMBERS,
                    PrintOption.LEGEND,
                    PrintOption.NOTES);
        }
        add(look, PrintOption.FRAME, PrintOption.MONOCHROME);
        addStamps(look);
        sayWhereCaptionsGo(look);
        folder.setSelection(0);
        enable();
    }

    /** What is wrong with a field that is in use. */
    Optional<String> fault() {
        return faults.entrySet().stream()
                .filter(each ->
                        Objects.requireNonNull(controls.get(each.getKey())).getEnabled())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private Fields tab(String name) {
        Composite area = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 10).applyTo(area);
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(name);
        item.setControl(area);
        return Fields.in(area, 1);
    }

    private static void hint(Fields fields, String text) {
        ((GridData) fields.note(text).getLayoutData()).widthHint = 2 * FIELD_WIDTH;
    }

    private static String label(PrintOption<?> option) {
        return Messages.get("printOption." + option.name());
    }

    private void add(Fields fields, PrintOption<?>... options) {
        for (PrintOption<?> option : options) {
            controls.put(
                    option,
                    option.usual() instanceof Boolean
                            ? tick(fields, option)
                            : option.choices().isEmpty() ? text(fields, option) : choice(fields, option));
        }
    }

    private Control tick(Fields fields, PrintOption<?> option) {
        Button button = fields.across(Controls.check(
                fields.grid(),
                label(option),
                Boolean.TRUE.equals(printout.setUp().settings().get(option))));
        return Controls.onSelect(button, () -> set(option, String.valueOf(button.getSelection())));
    }

    private Control text(Fields fields, PrintOption<?> option) {
        Text text = fields.text(label(option), printout.setUp().settings().text(option));
        ((GridData) text.getLayoutData()).widthHint = FIELD_WIDTH;

        if (List.of(PrintOption.PAGES, PrintOption.DAY_WIDTH, PrintOption.ASPECT)
                .contains(option)) {
            text.setMessage(Messages.get("printOption." + option.name() + ".empty"));
        }
        text.addListener(SWT.Modify, event -> set(option, text.getText()));
        return text;
    }

    private <T> Control choice(Fields fields, PrintOption<T> option) {
        List<String> words = option.choices().stream().map(option.writer()).toList();
        Combo combo = fields.choice(
                label(option),
                words.stream()
                        .map(word -> option == PrintOption.PAPER ? word : Messages.get("printOption.value." + word)));
        combo.select(words.indexOf(printout.setUp().settings().text(option)));
        combo.addListener(SWT.Selection, event -> set(option, words.get(combo.getSelectionIndex())));
        return combo;
    }

    private void addPeriod(Fields fields) {
        Combo combo = fields.choice(
                Messages.get("setUp.period"),
                Stream.of(Messages.get("setUp.periods").split("\\|")));
        combo.select(printout.setUp().period().ordinal());
        add(fields, PrintOption.FROM, PrintOption.TO, PrintOption.DAY_WIDTH);
        combo.addListener(SWT.Selection, event -> {
            SetUp.Period period = SetUp.Period.values()[combo.getSelectionIndex()];
            printout.setSetUp(new SetUp(printout.setUp().settings(), period));
            if (period == SetUp.Period.CHOSEN) {
                propose(PrintOption.FROM, printout.onScreen().orElseThrow().firstDay());
                propose(PrintOption.TO, printout.onScreen().orElseThrow().lastDay());
            }
            enable();
            onChange.run();
        });
    }

    private void propose(PrintOption<?> option, LocalDate day) {
        if (controls.get(option) instanceof Text text && text.getText().isBlank()) {
            text.setText(day.toString());
        }
    }

    private void sayWhereCaptionsGo(Fields fields) {
        printout.captions()
                .ifPresent(captions -> hint(
                        fields,
                        captions.isReadOnly() ? Messages.get("setUp.notInPlan") : Messages.get("setUp.inPlan")));
    }

    private Stream<String> own(PrintOption<String> option) {
        return printout.captions().stream().flatMap(captions -> captions.own(option));
    }

    /** It offers the text that the profile has, if there is one. */
    private void addCaption(Fields fields, PrintOption<String> option) {
        if (own(option).findAny().isEmpty()) {
            add(fields, option);
            return;
        }
        Combo combo = fields.proposing(label(option), own(option));
        ((GridData) combo.getLayoutData()).widthHint = FIELD_WIDTH;
        combo.setText(printout.setUp().settings().get(option));
        combo.addListener(SWT.Modify, event -> set(option, combo.getText()));
    }

    private Stream<String> stampPatterns() {
        return Stream.concat(own(PrintOption.STAMPS), StampPatterns.all().stream())
                .distinct();
    }

    private void addStamps(Fields fields) {
        Combo combo = fields.proposing(label(PrintOption.STAMPS), stampPatterns());
        ((GridData) combo.getLayoutData()).widthHint = FIELD_WIDTH;

        combo.setText(printout.setUp().settings().get(PrintOption.STAMPS));
        hint(fields, Messages.get("setUp.stamps"));
        Button keep = fields.add("", parent -> new Button(parent, SWT.PUSH));
        Runnable follow = () -> {
            keep.setEnabled(!combo.getText().isBlank());
            keep.setText(
                    StampPatterns.all().contains(combo.getText())
                            ? Messages.get("setUp.forget")
                            : Messages.get("setUp.keep"));
        };
        combo.addListener(SWT.Modify, event -> {
            set(PrintOption.STAMPS, combo.getText());
            follow.run();
        });
        keep.addListener(SWT.Selection, event -> {
            String pattern = combo.getText();
            StampPatterns.keep(pattern, !StampPatterns.all().contains(pattern));
            combo.setItems(stampPatterns().toArray(String[]::new));
            combo.setText(pattern);
        });
        follow.run();
        add(fields, PrintOption.STAMPS_EVERYWHERE);
    }

    private void set(PrintOption<?> option, String text) {
        try {
            printout.setSetUp(printout.setUp().with(printout.setUp().settings().withText(option, text)));
            faults.remove(option);
        } catch (Refusal bad) {
            faults.put(option, Messages.get("setUp.fault", label(option), bad.getMessage()));
        }
        enable();
        onChange.run();
    }

    private void enable() {
        boolean whole = printout.settings().get(PrintOption.WHOLE);
        enable(
                !whole,
                PrintOption.PAPER,
                PrintOption.ONE_PAGE,
                PrintOption.ORIENTATION,
                PrintOption.PAGES,
                PrintOption.PAGE_NUMBER,
                PrintOption.NUMBER_FORM,
                PrintOption.STAMPS_EVERYWHERE);
        enable(whole, PrintOption.ASPECT);
        enable(whole || !printout.settings().get(PrintOption.ONE_PAGE), PrintOption.DAY_WIDTH);
        enable(printout.setUp().period() == SetUp.Period.CHOSEN, PrintOption.FROM, PrintOption.TO);
    }

    private void enable(boolean enabled, PrintOption<?>... options) {
        Stream.of(options)
                .filter(controls::containsKey)
                .map(controls::get)
                .forEach(control -> control.setEnabled(enabled));
    }
}
