package org.planwright.ui.properties.form;

import java.util.List;
import java.util.function.Consumer;
import org.planwright.core.document.Refusal;
import org.planwright.model.ColourRule;

/** What a {@link Form} shows and edits. */
public interface Subject<T> {
    /** As they are now. There may be none. */
    List<T> elements();

    /** Changes them all in one step, or throws a {@link Refusal} and changes none. */
    void update(List<T> elements, String fieldName, Consumer<T> change);

    boolean isEditable();

    /** What colour menus offer first. */
    List<ColourRule> colourRules();
}
