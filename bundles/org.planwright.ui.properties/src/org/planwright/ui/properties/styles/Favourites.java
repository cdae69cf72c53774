package org.planwright.ui.properties.styles;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.util.EList;
import org.planwright.chart.paint.Theme;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ScheduleEdits;
import org.planwright.model.Favourite;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.profile.GeneralSettings;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.LookFields;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** Favourite shapes, as their editor sees them. */
public record Favourites(DocumentSite site) implements StyleKind<Favourite> {
    @Override
    public String title() {
        return Messages.get("favourites.title");
    }

    @Override
    public String purpose() {
        return Messages.get("favourites.purpose");
    }

    @Override
    public EList<Favourite> list(Plan plan) {
        return plan.getFavourites();
    }

    @Override
    public List<Favourite> offered() {
        return site.plan().styles().favourites();
    }

    @Override
    public Property<Plan, String> file() {
        return new Property<>(Messages.get("favourites.file"), Plan::getFavouritesFile, Plan::setFavouritesFile);
    }

    @Override
    public List<Path> alwaysLoaded() {
        return UserProfile.get()
                .settings()
                .get(GeneralSettings.FAVOURITES_FILES)
                .lines()
                .flatMap(name -> site.plan().styles().locate(name).stream())
                .toList();
    }

    @Override
    public Favourite create(List<Favourite> others) {
        return NewElements.favourite(
                Messages.get("favourites.new"),
                site.selection().stream(Schedule.class).findFirst().orElseGet(() -> StylePreview.sample("")));
    }

    @Override
    public Colour colour(Favourite favourite) {
        return Objects.requireNonNullElse(favourite.getFill(), Theme.DEFAULT_FILL);
    }

    @Override
    public void addFields(Form<Favourite> fields, PlanDocument holder) {
        LookFields.addShape(
                fields, Favourite::isPoint, Favourite::setPoint, Favourite::getPointShape, Favourite::setPointShape);
        fields.colour(Property.optional(Messages.get("field.fill"), Favourite::getFill, Favourite::setFill));
        LookFields.addBorder(fields);
        LookFields.addLabel(fields, Favourite::getLabelPosition, Favourite::setLabelPosition);
    }

    @Override
    public void dress(Schedule sample, Favourite favourite) {
        ScheduleEdits.setPoint(sample, favourite.isPoint());
        ScheduleEdits.copyLook(favourite, sample);
    }
}
