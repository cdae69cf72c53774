package org.planwright.exchange.mpxj;

import java.math.BigDecimal;
import java.util.Objects;
import org.mpxj.Duration;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.TimeUnit;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.text.Messages;
import org.planwright.model.LinkType;
import org.planwright.model.values.Lag;

/** The type and the lag of a dependency, in our terms. */
final class Relations {
    private Relations() {}

    static LinkType type(Relation relation) {
        return switch (relation.getType()) {
            case FINISH_START -> LinkType.FINISH_START;
            case START_START -> LinkType.START_START;
            case FINISH_FINISH -> LinkType.FINISH_FINISH;
            case START_FINISH -> LinkType.START_FINISH;
        };
    }

    static boolean hasPercentLag(Relation relation) {
        Duration lag = relation.getLag();
        return lag.getDuration() != 0
                && (lag.getUnits() == TimeUnit.PERCENT || lag.getUnits() == TimeUnit.ELAPSED_PERCENT);
    }

    /** Minutes become hours. Weeks and months become days, as many as the project says they have. */
    static Lag lag(Relation relation, ProjectProperties project) {
        Duration lag = hasPercentLag(relation) ? shareOfPredecessor(relation) : relation.getLag();
        return switch (lag.getUnits()) {
            case MINUTES, HOURS -> in(lag, TimeUnit.HOURS, Lag.Unit.HOURS, project);
            case DAYS, WEEKS, MONTHS, YEARS -> in(lag, TimeUnit.DAYS, Lag.Unit.DAYS, project);
            case ELAPSED_MINUTES, ELAPSED_HOURS -> in(lag, TimeUnit.ELAPSED_HOURS, Lag.Unit.ELAPSED_HOURS, project);
            case ELAPSED_DAYS, ELAPSED_WEEKS, ELAPSED_MONTHS, ELAPSED_YEARS ->
                in(lag, TimeUnit.ELAPSED_DAYS, Lag.Unit.ELAPSED_DAYS, project);
            case PERCENT, ELAPSED_PERCENT -> Lag.NONE;
        };
    }

    private static Duration shareOfPredecessor(Relation relation) {
        Duration whole = Objects.requireNonNullElse(
                relation.getPredecessorTask().getDuration(), Duration.getInstance(0, TimeUnit.DAYS));
        return Duration.getInstance(whole.getDuration() * relation.getLag().getDuration() / 100, whole.getUnits());
    }

    private static Lag in(Duration lag, TimeUnit theirs, Lag.Unit ours, ProjectProperties project) {
        Duration converted = lag.getUnits() == theirs ? lag : lag.convertUnits(theirs, project);
        try {
            return new Lag(BigDecimal.valueOf(converted.getDuration()), ours);
        } catch (IllegalArgumentException e) {
            throw new Refusal(Messages.get("task.lagTooLong", lag), e);
        }
    }
}
