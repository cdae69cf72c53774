package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.planwright.app.help.ThirdParty;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

@ExtendWith(Workbench.class)
class HelpTest {
    private static final Path PRODUCT =
            Path.of(System.getProperty("planwright.root"), "releng/product/target/planwright");
    private static final Pattern REFERENCE = Pattern.compile("(?:href|src)=\"([^\":#]*)(?:#([^\"]*))?\"");

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(PRODUCT.resolve(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    @Test
    void aboutShowsTheVersionAndTheLicences() {
        Widgets.choose("About Planwright");
        Widgets.label("Version 0.2.0");
        Table table = Widgets.control(Table.class, each -> each.getColumnCount() == 2);
        assertTrue(Ui.get(() -> Stream.of(table.getItems())
                .anyMatch(item ->
                        item.getText(0).equals("MPXJ") && item.getText(1).equals("LGPL 2.1"))));
        Widgets.answer("Close");
    }

    @Test
    void everyLibraryOfTheProductHasItsLicenceListed() throws IOException {
        List<String> jars = files("plugins", ".jar").stream()
                .map(jar -> jar.getFileName().toString())
                .filter(name -> !name.startsWith("org.planwright."))
                .toList();
        List<ThirdParty> listed = ThirdParty.all();
        assertTrue(jars.contains("mpxj.jar"));
        assertEquals(
                List.of(),
                jars.stream()
                        .filter(jar -> listed.stream()
                                .noneMatch(each -> each.files().matcher(jar).lookingAt()))
                        .toList());
    }

    @Test
    void everyLinkAndPictureOfTheManualLeadsSomewhere() throws IOException {
        List<String> dead = new ArrayList<>();
        List<Path> pages = files("manual", ".html");
        for (Path page : pages) {
            for (MatchResult link :
                    REFERENCE.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || link.group(2) != null
                                && !Files.readString(target).contains("id=\"" + link.group(2) + "\"")) {
                    dead.add(page.getFileName() + ": " + link.group());
                }
            }
        }
        assertTrue(pages.contains(PRODUCT.resolve("manual/index.html")));
        assertEquals(List.of(), dead);
    }
}
