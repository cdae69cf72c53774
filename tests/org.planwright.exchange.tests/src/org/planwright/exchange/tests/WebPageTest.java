package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.exchange.WriteOptions;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.values.Lettering;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** The web page, read back by an XML parser. */
class WebPageTest {
    @TempDir
    Path folder;

    private Document page(Plan plan, String styleSheet) throws Exception {
        String html = Files.readString(
                Imports.write(plan, "html", folder.resolve("a.html"), WriteOptions.USUAL.withStyleSheet(styleSheet)));
        String xml = html.replace("<!DOCTYPE html>", "").replaceAll("(<meta [^>]*)>", "$1/>");
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> texts(Document page, String tag) {
        NodeList nodes = page.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void everyTextStaysText() throws Exception {
        Plan plan = Plans.chains(RoundTripsTest.TEXTS.size());
        plan.setTitle("</title><script>");
        for (int i = 0; i < RoundTripsTest.TEXTS.size(); i++) {
            Row row = plan.getRows().get(i);
            row.setText(RoundTripsTest.TEXTS.get(i));
            row.setFont(new Lettering("a'\" onload=\"x", 0, false, false, null));
            row.getSchedules().get(0).setText("Bell \u0007");
        }

        Document page = page(plan, "h1 { color: red } </style><script>");

        assertEquals(List.of(), texts(page, "script"));
        assertEquals(List.of(plan.getTitle()), texts(page, "h1"));
        assertTrue(texts(page, "td").containsAll(RoundTripsTest.TEXTS));
        Imports.assertMentions(String.join("", texts(page, "text")), "<script>alert(1)</script>", "🙂 設計 검토 ①");
        Imports.assertMentions(texts(page, "style").get(0), "h1 { color: red }");
    }

    @Test
    void onlyWebMailAndFileLinksAreLive() throws Exception {
        Plan plan = Plans.chains(1);
        plan.getRows()
                .get(0)
                .getSchedules()
                .get(0)
                .setNotes("javascript:alert(1) data:text/html,x (https://example.org/a?b=1&c=2). "
                        + "mailto:a@example.org file:///srv/a.pdf");

        assertEquals(
                List.of("https://example.org/a?b=1&c=2", "mailto:a@example.org", "file:///srv/a.pdf"),
                texts(page(plan, ""), "a"));
    }

    @Test
    void aLongPlanHasEveryRowInItsChart() throws Exception {
        List<String> painted = texts(page(Plans.chains(300), ""), "text");

        assertEquals(
                List.of(),
                IntStream.range(0, 300)
                        .mapToObj(i -> "Task " + i)
                        .filter(name -> !painted.contains(name))
                        .toList());
        assertFalse(painted.contains("Add row"));
    }

    @Test
    void aNamelessTaskGoesByItsRowAndPaperCaptionsStayOut() throws Exception {
        Plan plan = Plans.chains(2);
        plan.getRows().get(0).getSchedules().get(0).setText("");
        plan.setPrintStamps("Approved");
        Document page = page(plan, "");
        assertEquals(2, Collections.frequency(texts(page, "td"), "Task 0"));
        assertFalse(page.getDocumentElement().getTextContent().contains("Approved"));
    }
}
