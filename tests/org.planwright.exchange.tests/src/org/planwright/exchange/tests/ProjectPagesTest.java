package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.view.LoadSettings;
import org.planwright.chart.view.Switch;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.Baselines;
import org.planwright.core.edit.NewElements;
import org.planwright.core.whole.Templates;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;
import org.planwright.model.values.Colour;
import org.planwright.publish.pages.Original;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.pages.ViewSnapshot;

/** A project on paper: one page, the legend, the load, a chosen period and the plan's own captions. */
class ProjectPagesTest {
    private static final String LONG_NAME = "Agree the brief and the budget with the client";

    private static Plan project(int rows) {
        Plan plan = Plans.chains(rows);
        Stream.of(
                        ColumnKind.ROW_NUMBER,
                        ColumnKind.WORKING_DAYS,
                        ColumnKind.START,
                        ColumnKind.END,
                        ColumnKind.PREDECESSORS,
                        ColumnKind.TEXT,
                        ColumnKind.PROGRESS)
                .forEach(kind -> plan.getColumns().add(NewElements.column("C" + kind.getValue(), kind)));
        plan.getRows().get(1).setText(LONG_NAME);
        return plan;
    }

    private static List<String> texts(Plan plan, String... pairs) {
        try (PrintedPages pages = Prints.pages(plan, pairs)) {
            return IntStream.range(0, pages.count())
                    .boxed()
                    .flatMap(page -> new Tracing(pages, page).texts().stream())
                    .toList();
        }
    }

    private static Original original(Plan plan) {
        return Original.of(plan, "shop.pwplan", Optional.empty(), Plans.CLOCK);
    }

    @Test
    void thirtyRowsFitOnOnePageWithAllTheirTableAndTheCopyIsLeftAsItWas() {
        Plan plan = project(30);
        String before = Plans.describe(plan);
        try (PrintedPages pages = new PrintedPages(
                original(plan), Prints.settings("one-page", "true", "critical-path", "true", "day-width", "30"))) {
            assertEquals(1, pages.count());
            List<String> texts = new Tracing(pages, 0).texts();
            assertTrue(
                    texts.containsAll(
                            List.of(LONG_NAME, "Task 29", "1 Mar 2027", "C" + ColumnKind.PROGRESS.getValue())),
                    texts.toString());
            assertEquals(List.of(), pages.warnings());
        }
        assertEquals(before, Plans.describe(plan));
    }

    @Test
    void whatFitsKeepsItsSizeAndWhatCannotFitIsExplained() {
        try (PrintedPages few = Prints.pages(Plans.chains(5), "one-page", "true");
                PrintedPages many = Prints.pages(project(100), "one-page", "true")) {
            assertEquals(PrintSettings.USUAL.pointsPerPixel(), few.pointsPerPixel());
            Imports.assertMentions(many.warnings().get(0), "legibly", "takes " + many.count());
        }
    }

    @Test
    void theLegendHasOnlyWhatIsOnItsPage() {
        PlanDocument document = Plans.document(Plans.chains(20));
        Baselines.take(document, "Approved");
        Plan plan = EcoreUtil.copy(document.plan());
        plan.setStatusDate(Plans.FIRST_DAY.plusDays(3));
        plan.getRows().get(0).getSchedules().get(0).setProgress(50);
        List<String> early = List.of("Late", "Status date, 4 Mar 2027", "Progress line, 4 Mar 2027");
        try (PrintedPages pages =
                Prints.pages(plan, "day-width", "10", "progress-line", "2027-03-04", "text-size", "6.5")) {
            List<String> first = new Tracing(pages, 0).texts();
            List<String> second = new Tracing(pages, 1).texts();
            assertTrue(first.containsAll(early), first.toString());
            assertTrue(Collections.disjoint(second, early), second.toString());
            assertTrue(second.contains("Baseline: Approved") && !first.contains("Critical path"));
        }
        assertTrue(texts(plan, "critical-path", "true").containsAll(List.of("Critical path", "Today")));
        assertFalse(texts(plan, "today", "false").contains("Today"));
        assertFalse(texts(plan, "legend", "false").contains("Late"));
    }

    @Test
    void todayCanBeLeftUnshaded() {
        Colour shade = Theme.LIGHT.wash(Theme.LIGHT.today(), 0.22);
        for (boolean shaded : List.of(true, false)) {
            try (PrintedPages pages = Prints.pages(Plans.chains(12), "today", String.valueOf(shaded))) {
                assertEquals(shaded, new Tracing(pages, 0).colours.contains(shade));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"4,false", "45,false", "45,true"})
    void everyLoadGraphIsPrintedOnce(int owners, String whole) {
        Plan plan = Plans.chains(owners);
        Column owner = NewElements.column("Owner", ColumnKind.TEXT);
        plan.getColumns().add(owner);
        plan.getRows().forEach(row -> row.getCells().add(NewElements.cell(row, owner, "Owner " + row.getId())));
        ViewSnapshot sight;
        try (Chart chart = new Chart(Plans.document(EcoreUtil.copy(plan)), (line, face) -> 7, Plans.CLOCK, Locale.UK)) {
            chart.showing().set(Switch.LOAD, true);
            chart.showing().set(Switch.COLUMNS, false);
            chart.showing().setLoad(new LoadSettings(130, 0, 0, false, owner.getId()));
            sight = ViewSnapshot.of(chart);
        }
        try (PrintedPages pages = new PrintedPages(
                Original.of(plan, "", Optional.of(sight), Plans.CLOCK), Prints.settings("whole", whole))) {
            List<String> titles = IntStream.range(0, pages.count())
                    .boxed()
                    .flatMap(page -> new Tracing(pages, page).texts().stream())
                    .filter(text -> text.startsWith("Owner") || text.contains("wheel"))
                    .sorted()
                    .toList();
            assertEquals(
                    IntStream.range(0, owners)
                            .mapToObj(i -> "Owner r" + i)
                            .sorted()
                            .toList(),
                    titles);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "8", "30"})
    void aChosenPeriodHasEachOfItsDaysOnceAndNothingElse(String dayWidth) {
        List<String> texts = texts(Plans.chains(15), "from", "2027-03-03", "to", "2027-03-16", "day-width", dayWidth);
        assertEquals(
                IntStream.rangeClosed(3, 16).mapToObj(Integer::toString).toList(),
                texts.stream().filter(text -> text.matches("\\d+")).toList());
        assertTrue(
                texts.contains("Step 7") && !texts.contains("Step 8") && !texts.contains("Step 0"), texts.toString());
    }

    @Test
    void stampCaptionsAreDividedByAnyCommaAndNeverCut() {
        assertTrue(texts(Plans.chains(1), "stamps", "工場長、課長，作成").containsAll(List.of("工場長", "課長", "作成")));
        Imports.assertMentions(
                String.join(" ", texts(Plans.chains(1), "stamps", "Head of quality assurance")),
                "Head of quality assurance");
    }

    @Test
    void thePlansCaptionsPrintUnlessOthersAreGivenAndGoIntoATemplate() {
        Plan plan = Plans.chains(1);
        plan.setPrintHeader("Works 2");
        plan.setPrintFooter("Internal");
        plan.setPrintStamps("Approved");
        assertTrue(
                texts(Templates.from(plan, Plans.FIRST_DAY)).containsAll(List.of("Works 2", "Internal", "Approved")));
        List<String> others = texts(plan, "header", "Draft", "stamps", "");
        assertTrue(others.containsAll(List.of("Draft", "Internal")) && !others.contains("Approved"));
    }
}
