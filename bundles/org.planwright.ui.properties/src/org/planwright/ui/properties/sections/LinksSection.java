package org.planwright.ui.properties.sections;

import java.util.List;
import org.eclipse.jface.viewers.StructuredSelection;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.edit.ElementEdits;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.ListField;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/** Lists the links of the selection. Opening one selects it in the chart. */
public final class LinksSection extends FieldSection<Linkable> {
    private static final int MOST = 200;

    public LinksSection() {
        super(Linkable.class);
    }

    @Override
    protected void addFields(Form<Linkable> fields) {
        DocumentSite site = site();
        ElementIndex index = site.document().index();
        ListField list = new ListField(
                fields,
                Messages.get("links.name"),
                170,
                () -> fields.elements().stream()
                        .flatMap(end -> index.links(end).stream())
                        .distinct()
                        .limit(MOST)
                        .map(link -> ListField.Line.of(link.getId(), describe(link, fields)))
                        .toList());
        list.column("");
        // Selecting the link takes this section away, which must not happen inside one of its own events.
        list.opener(
                Messages.get("links.edit"),
                id -> site.control()
                        .getDisplay()
                        .asyncExec(() -> index.find(id)
                                .ifPresent(link -> site.editor()
                                        .getSite()
                                        .getSelectionProvider()
                                        .setSelection(new StructuredSelection(link)))));
        list.remover(id -> index.find(id).ifPresent(link -> ElementEdits.delete(site.document(), List.of(link))));
        fields.note(Messages.get("links.hint"));
    }

    /** Names the far end first, as the near one is what is selected. */
    private static String describe(Link link, Form<Linkable> fields) {
        return fields.elements().contains(link.getTarget())
                ? Messages.get("links.from", Terms.name(link.getSource()), Terms.of(link.getType()), link.getLag())
                : Messages.get("links.to", Terms.name(link.getTarget()), Terms.of(link.getType()), link.getLag());
    }
}
