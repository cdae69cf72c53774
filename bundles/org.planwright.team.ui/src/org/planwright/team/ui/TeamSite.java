package org.planwright.team.ui;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.edit.Extensions;
import org.planwright.core.text.DateText;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Teams;
import org.planwright.team.attendance.Owners;
import org.planwright.team.model.Team;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.editor.DocumentCompanion;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.editor.Strip;
import org.planwright.ui.profile.ProfileFile;
import org.planwright.ui.profile.ProfileFiles;

/** What one editor keeps for its team: the index, the warnings on tasks, the notice, and other plans that are shown. */
public final class TeamSite implements DocumentCompanion {
    private static final String SEEN = "noticeSeen";
    private static final int NEAR_DAYS = 31;

    private @Nullable Parts parts;
    private @Nullable Owners owners;
    private Optional<LocalDate> day = Optional.empty();

    private record Parts(
            DocumentSite site, Agenda agenda, ProfileFile remembered, PrivateTexts texts, OtherPlans others) {}

    public static TeamSite of(DocumentSite site) {
        return site.companion(TeamSite.class);
    }

    @Override
    public void install(DocumentSite site) {
        Agenda agenda = new Agenda(site.document());
        ProfileFile remembered =
                new ProfileFile(ProfileFiles.nameFor("team", site.document().plan()));
        parts = new Parts(site, agenda, remembered, new PrivateTexts(site), new OtherPlans(site.control(), remembered));
        Strip strip = new Strip(site, site.addBanner());
        strip.addLink(Messages.get("notice.seen"), () -> {
            remembered.set(SEEN, notice());
            strip.say("");
        });
        PlanListener follower = new PlanListener() {
            private String known = notice();

            @Override
            public void changed(Delta delta) {
                agenda.changed(delta);
                owners = null;
                if (!known.equals(notice())) {
                    known = notice();
                    showNotice(strip);
                }
            }
        };
        site.document().addListener(follower);
        site.control().addDisposeListener(event -> site.document().removeListener(follower));
        site.marks().addCautions(this::warnings);
        showNotice(strip);
    }

    private String notice() {
        return Teams.read(document().plan()).getNotice().strip();
    }

    private void showNotice(Strip strip) {
        strip.say(
                notice().isEmpty() || notice().equals(remembered().get(SEEN))
                        ? ""
                        : TextFit.head(notice(), 600).lines().limit(6).collect(Collectors.joining("\n")));
    }

    private List<String> warnings(Schedule task) {
        if (Extensions.find(document().plan(), Team.class).isEmpty()) {
            return List.of();
        }
        Owners known = Objects.requireNonNullElseGet(owners, () -> new Owners(agenda(), dates()));
        owners = known;
        return known.warnings(task);
    }

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }

    public DocumentSite site() {
        return parts().site();
    }

    public Agenda agenda() {
        return parts().agenda();
    }

    public ProfileFile remembered() {
        return parts().remembered();
    }

    public PrivateTexts texts() {
        return parts().texts();
    }

    public OtherPlans others() {
        return parts().others();
    }

    public PlanDocument document() {
        return site().document();
    }

    public DateText dates() {
        return site().dates();
    }

    /**
     * The day that the user last looked at. At first it is today, or for a plan whose bookings all lie far away, the
     * nearest of those.
     */
    public LocalDate firstDay() {
        LocalDate today = ProductClock.today();
        return day.orElseGet(() -> agenda().members().stream()
                .flatMap(member -> member.getSchedules().stream())
                .filter(each -> each.getTiming().timed())
                .map(each -> each.getTiming().firstDay())
                .min(Comparator.comparingLong(each -> Math.abs(ChronoUnit.DAYS.between(today, each))))
                .filter(nearest -> Math.abs(ChronoUnit.DAYS.between(today, nearest)) > NEAR_DAYS)
                .orElse(today));
    }

    public void setDay(LocalDate shown) {
        day = Optional.of(shown);
    }

    public boolean isEditable() {
        return !site().plan().isReadOnly();
    }

    /** The selected bookings. */
    public List<Entry> selected() {
        return site().selection().stream(Schedule.class)
                .flatMap(each -> Entry.of(each).stream())
                .filter(entry -> !entry.isAbsence())
                .toList();
    }

    /** The selected members and groups. */
    public List<Row> selectedRows() {
        return site().selection().stream(Row.class)
                .filter(agenda().rows()::contains)
                .toList();
    }
}
