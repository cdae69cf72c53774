package org.planwright.ui.properties.sections;

import org.eclipse.emf.ecore.EAttribute;
import org.planwright.model.Documented;
import org.planwright.model.PlanPackage;
import org.planwright.model.Schedule;
import org.planwright.ui.properties.documents.Documents;
import org.planwright.ui.properties.documents.Locations;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.ListField;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** The notes and related documents of schedules and rows. */
public final class NotesSection extends FieldSection<Documented> {
    public NotesSection() {
        super(Documented.class);
    }

    @Override
    protected void addFields(Form<Documented> fields) {
        fields.lines(
                new Property<>(
                        Messages.get("field.notes"),
                        element -> (String) element.eGet(notes(element)),
                        (element, text) -> element.eSet(notes(element), text)),
                5);
        fields.note(Messages.get("documents.name"));
        Documents documents = site().companion(Documents.class);
        ListField list = new ListField(
                fields,
                Messages.get("documents.name"),
                96,
                () -> Documents.locations(fields.elements()).stream()
                        .map(location -> ListField.Line.of(location, Locations.visible(location)))
                        .toList());
        list.column("");
        list.adder(Messages.get("documents.addFile"), () -> documents.attachFiles(fields.elements()));
        list.adder(Messages.get("documents.addAddress"), () -> documents.attachTyped(fields.elements()));
        list.opener(Messages.get("documents.open"), documents::open);
        list.remover(location -> documents.remove(fields.elements(), location));
    }

    private static EAttribute notes(Documented element) {
        return element instanceof Schedule ? PlanPackage.Literals.SCHEDULE__NOTES : PlanPackage.Literals.ROW__NOTES;
    }
}
