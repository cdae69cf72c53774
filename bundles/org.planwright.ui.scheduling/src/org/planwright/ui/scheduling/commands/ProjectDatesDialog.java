package org.planwright.ui.scheduling.commands;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.scheduling.text.Messages;

/** Sets the status date and the start of a project. */
final class ProjectDatesDialog extends FieldDialog {
    private final DocumentSite site;

    ProjectDatesDialog(DocumentSite site) {
        super(site.shell(), Messages.get("project.title"));
        this.site = site;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        PlanDocument document = site.document();
        Supplier<Optional<LocalDate>> status = field(
                fields, Messages.get("project.statusDate"), document.plan().getStatusDate());
        fields.note(Messages.get("project.statusNote"));
        Optional<LocalDate> shownStart = Optional.ofNullable(document.plan().getProjectStart());
        Supplier<Optional<LocalDate>> start = field(fields, Messages.get("project.start"), shownStart.orElse(null));
        fields.note(shownStart.isPresent() ? Messages.get("project.startNote") : Messages.get("project.drawnNote"));
        return () -> document.edit(Messages.get("project.change"), () -> {
            document.plan().setStatusDate(status.get().orElse(null));
            if (!start.get().equals(shownStart)) {
                ProjectEdits.setStart(document, start.get().orElse(null));
            }
        });
    }

    private Supplier<Optional<LocalDate>> field(Fields fields, String name, @Nullable LocalDate day) {
        DateField field = fields.date(name, site.dates());
        Optional.ofNullable(day).ifPresent(field::setDate);
        field.text().selectAll();
        return () -> Controls.read(field.text(), name, field::date);
    }
}
