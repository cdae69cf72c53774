package org.planwright.team.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.junit.jupiter.api.Test;
import org.planwright.core.change.Ids;
import org.planwright.core.edit.Extensions;
import org.planwright.core.edit.Transplant;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.team.model.Allowance;
import org.planwright.team.model.Member;
import org.planwright.team.model.TeamFactory;
import org.planwright.team.model.TeamPackage;

class ExtensionIdsTest {
    private final Plan plan = Plans.chains(1);
    private final Row row = plan.getRows().get(0);

    @Test
    void thoseThatTheFirstReleaseMadeAreStillMade() {
        Schedule schedule = row.getSchedules().get(0);

        assertEquals(
                List.of("~t", "r0~m", "r0~mg", "s0~b", "s0~a"),
                List.of(
                        Extensions.idOf(plan, TeamPackage.Literals.TEAM),
                        Extensions.idOf(row, TeamPackage.Literals.MEMBER),
                        Extensions.idOf(row, TeamPackage.Literals.MEMBER_GROUP),
                        Extensions.idOf(schedule, TeamPackage.Literals.BOOKING),
                        Extensions.idOf(schedule, TeamPackage.Literals.ABSENCE)));
    }

    @Test
    void aClassOfTheSameNameInAnotherFeatureGetsAnother() {
        EPackage roster = EcoreFactory.eINSTANCE.createEPackage();
        roster.setNsPrefix("roster");
        EClass member = EcoreFactory.eINSTANCE.createEClass();
        member.setName("Member");
        roster.getEClassifiers().add(member);

        assertEquals("r0~roster@Member", Extensions.idOf(row, member));
        assertFalse(Ids.isChoosable("roster@Member"), "A column of that id would give its cell the same one");
    }

    @Test
    void inACopyTheyFollowTheirNewOwners() {
        Member member = Extensions.ensure(row, Member.class, TeamFactory.eINSTANCE::createMember);
        Allowance allowance = TeamFactory.eINSTANCE.createAllowance();
        allowance.setId(Ids.derived(member.getId(), "2027"));
        member.getAllowances().add(allowance);

        Transplant.renew(row);

        assertNotEquals("r0", row.getId());
        assertEquals(row.getId() + "~m~2027", allowance.getId());
        assertSame(member, Extensions.ensure(row, Member.class, TeamFactory.eINSTANCE::createMember));
        assertFalse(Ids.isDerived(row.getSchedules().get(0).getId()));
    }
}
