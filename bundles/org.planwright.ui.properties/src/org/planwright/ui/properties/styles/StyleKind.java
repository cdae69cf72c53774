package org.planwright.ui.properties.styles;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.planwright.core.document.PlanDocument;
import org.planwright.model.Named;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.ListField;
import org.planwright.ui.properties.form.Property;

/** What tells the editor of colour rules from that of favourite shapes. */
public interface StyleKind<E extends Named> {
    /** Of the editor. */
    String title();

    /** One sentence on what they are for. */
    String purpose();

    /** Those that the plan holds itself. */
    EList<E> list(Plan plan);

    /** Those of the editor's plan, with those of its files. */
    List<E> offered();

    /** The file of further ones that a plan names. */
    Property<Plan, String> file();

    /** The files that the user has in every plan. */
    List<Path> alwaysLoaded();

    /** A new one for the list, after the selected schedule if there is one. */
    E create(List<E> others);

    Colour colour(E style);

    default ListField.Line line(String key, E style) {
        return new ListField.Line(key, List.of(style.getName()), Optional.of(colour(style)));
    }

    /** All but the name. The document is the one that holds the styles. */
    void addFields(Form<E> fields, PlanDocument holder);

    /** Gives a sample the style. */
    void dress(Schedule sample, E style);
}
