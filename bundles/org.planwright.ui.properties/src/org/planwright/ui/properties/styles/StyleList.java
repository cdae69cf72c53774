package org.planwright.ui.properties.styles;

import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ListEdits;
import org.planwright.model.Named;
import org.planwright.model.Plan;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.ListField;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.PlanSubject;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.form.Scrolling;
import org.planwright.ui.properties.form.TextField;
import org.planwright.ui.properties.text.Messages;

/** The styles that one loaded plan holds: their list, and the fields and the preview of the selected one. */
final class StyleList<E extends Named> extends Composite {
    private final EList<E> styles;
    private final Form<Plan> whole;
    private final ListField list;
    private final Form<E> fields;
    private Optional<String> shownId = Optional.empty();

    StyleList(Composite parent, StyleKind<E> kind, OpenPlan holder, Plan host) {
        super(parent, SWT.NONE);
        setBackground(parent.getBackground());
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        PlanDocument document = holder.document().orElseThrow();
        styles = kind.list(document.plan());
        whole = new Form<>(this, PlanSubject.of(holder));
        GridDataFactory.fillDefaults().hint(250, SWT.DEFAULT).applyTo(whole.control());
        list = new ListField(
                whole,
                kind.title(),
                200,
                () -> styles.stream()
                        .map(style -> kind.line(style.getId(), style))
                        .toList());
        list.column("");
        list.onSelection(this::showSelected);
        StylePreview preview = new StylePreview(whole.control(), host);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, 6)
                .hint(SWT.DEFAULT, StylePreview.HEIGHT)
                .applyTo(preview);

        Composite right = Scrolling.area(this);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(300, 100)
                .applyTo(right.getParent().getParent());
        right.setLayout(new FillLayout());
        fields = new Form<>(
                right,
                new PlanSubject<>(
                        holder, () -> shownId.flatMap(this::find).stream().toList()));
        TextField name =
                fields.text(new Property<>(Messages.get("field.name"), Named::getName, Named::setName), Notation.TEXT);
        kind.addFields(fields, document);
        fields.onRefresh(selected -> preview.show(kind, selected));

        list.adder(Messages.get("list.add"), () -> {
            list.select(ListEdits.add(document, styles, kind.create(styles)).getId());
            name.startTyping();
        });
        list.arranges(document, styles);
        PlanSubject.follow(holder, this, this::refresh);
        refresh();
    }

    private Optional<E> find(String id) {
        return styles.stream().filter(style -> style.getId().equals(id)).findFirst();
    }

    /** What was typed belongs to the style that was shown while it was typed. */
    private void showSelected() {
        if (!shownId.equals(list.selected())) {
            fields.leave();
            shownId = list.selected();
            fields.refresh();
        }
    }

    private void refresh() {
        whole.refresh();
        if (list.selected().isEmpty()) {
            styles.stream().findFirst().ifPresent(first -> list.select(first.getId()));
        }
        showSelected();
        fields.refresh();
    }

    /** False if what is being typed was refused. */
    boolean commit() {
        return fields.commit();
    }
}
