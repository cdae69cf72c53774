package org.planwright.ui.properties.styles;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.model.Favourite;
import org.planwright.model.Schedule;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.properties.text.Messages;

/** Asks under what name the look of a schedule is to join the plan's favourite shapes. */
public final class FavouriteQuestion extends FieldDialog {
    private final DocumentSite site;
    private final Favourite favourite;

    public FavouriteQuestion(DocumentSite site, Schedule model) {
        super(site.shell(), Messages.get("favourites.addTitle"));
        this.site = site;
        favourite = NewElements.favourite(TextFit.oneLine(model.getText()), model);
    }

    @Override
    protected Runnable createFields(Fields fields) {
        Text name = fields.text(Messages.get("field.name"), favourite.getName());
        name.selectAll();
        StylePreview preview = new StylePreview(fields.grid(), site.document().plan());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(SWT.DEFAULT, StylePreview.HEIGHT)
                .applyTo(preview);
        Favourites kind = new Favourites(site);
        preview.show(kind, List.of(favourite));
        name.addListener(SWT.Modify, event -> {
            favourite.setName(name.getText().strip());
            preview.show(kind, List.of(favourite));
        });
        return this::accept;
    }

    private void accept() {
        if (favourite.getName().isBlank()) {
            throw new Refusal(Messages.get("favourites.nameless"));
        }
        ListEdits.add(site.document(), site.document().plan().getFavourites(), favourite);
    }
}
