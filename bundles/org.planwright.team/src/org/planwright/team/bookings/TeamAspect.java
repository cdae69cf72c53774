package org.planwright.team.bookings;

import java.time.LocalDate;
import java.util.Collection;
import org.planwright.core.document.Aspect;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.team.model.Allowance;
import org.planwright.team.model.Member;
import org.planwright.team.text.Messages;

/** What every document must know of teams. */
public final class TeamAspect implements Aspect {
    private static final int MOST_LEAVE_DAYS = 366;

    @Override
    public void check(Collection<Element> edited, ElementIndex index) {
        for (Element element : edited) {
            if (element instanceof Member member) {
                if (member.getFirstDay() != null
                        && member.getLastDay() != null
                        && member.getLastDay().isBefore(member.getFirstDay())) {
                    throw new Refusal(Messages.get("member.period", Names.of((Element) member.eContainer())));
                }
                checkLeave(member.getEntitlement(), 0);
                checkLeave(member.getOpeningBalance(), -MOST_LEAVE_DAYS);
                Limits.checkYear(LocalDate.EPOCH.withYear(
                        member.getOpeningYear() == 0 ? 2000 : Math.max(0, Math.min(9999, member.getOpeningYear()))));
            } else if (element instanceof Allowance allowance) {
                checkLeave(allowance.getDays(), 0);
            }
        }
        Exclusivity.check(edited, index);
    }

    private static void checkLeave(double days, int least) {
        if (!(days >= least && days <= MOST_LEAVE_DAYS)) {
            throw new Refusal(Messages.get("leave.days", least, MOST_LEAVE_DAYS));
        }
    }

    @Override
    public void absorb(PlanDocument document, Plan source) {
        new Joining(document, source).join();
    }

    @Override
    public void rescue(PlanDocument document, Collection<? extends Element> doomed) {
        MemberEdits.handOver(doomed);
    }
}
