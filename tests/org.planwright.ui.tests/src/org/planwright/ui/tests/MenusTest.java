package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

class MenusTest extends ChartTest {
    private static final String SCHEME = "org.planwright.ui.keys";

    /** Those that the product's bundles put into menus, context menus and tool bars. */
    private static List<String> menuCommands() {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.menus"))
                .filter(each -> each.getContributor().getName().startsWith("org.planwright."))
                .flatMap(MenusTest::tree)
                .filter(each -> each.getName().equals("command"))
                .map(each -> each.getAttribute("commandId"))
                .distinct()
                .toList();
    }

    private static Stream<IConfigurationElement> tree(IConfigurationElement element) {
        return Stream.concat(
                Stream.of(element), Stream.of(element.getChildren()).flatMap(MenusTest::tree));
    }

    private static List<Binding> bindings() {
        return Stream.of(PlatformUI.getWorkbench()
                        .getService(IBindingService.class)
                        .getBindings())
                .filter(each -> SCHEME.equals(each.getSchemeId()))
                .toList();
    }

    private static Command command(String id) {
        return Workbench.window().getService(ICommandService.class).getCommand(id);
    }

    private static Set<String> enabled(String... names) {
        return Widgets.items(Workbench.window().getShell().getMenuBar()).stream()
                .filter(MenuItem::isEnabled)
                .map(item -> Widgets.plain(item.getText()))
                .filter(Set.of(names)::contains)
                .collect(Collectors.toSet());
    }

    @Test
    void everyCommandInAMenuIsDefinedAndHandled() {
        assertTrue(menuCommands().size() > 100);
        Ui.expect(
                List.of(),
                () -> menuCommands().stream()
                        .filter(id -> !command(id).isDefined() || !command(id).isHandled())
                        .toList());
    }

    @Test
    void commandsAreEnabledOnlyWhereTheyApply() {
        String[] names = {
            "Delete",
            "Indent",
            "Turn into Milestone",
            "Turn into Bar",
            "Hide",
            "Show All Hidden",
            "Link Selected in Order"
        };
        Ui.expect(Set.of(), () -> enabled(names));
        hands.click(bot.on("s1"));
        Ui.expect(Set.of("Delete", "Turn into Milestone"), () -> enabled(names));
        hands.click(bot.cell(1, 0));
        Ui.expect(Set.of("Delete", "Indent", "Hide"), () -> enabled(names));
    }

    @Test
    void noKeyHasTwoMeanings() {
        assertEquals(Map.of(), Ui.get(() -> {
            Map<String, Set<String>> meanings = bindings().stream()
                    .collect(Collectors.groupingBy(
                            each -> each.getTriggerSequence().toString(),
                            Collectors.mapping(
                                    each -> each.getParameterizedCommand().getId(), Collectors.toSet())));
            meanings.values().removeIf(commands -> commands.size() == 1);
            return meanings;
        }));
    }

    @Test
    void theManualListsAKeyOfEveryCommandThatHasOne() throws IOException {
        Set<String> listed = Pattern.compile("`([^`]+)`")
                .matcher(Files.readString(Path.of(System.getProperty("planwright.root"), "docs", "shortcuts.md")))
                .results()
                .map(key -> key.group(1))
                .collect(Collectors.toSet());
        Map<String, List<String>> keys = Ui.get(() -> bindings().stream()
                .collect(Collectors.groupingBy(
                        each -> each.getParameterizedCommand().getId(),
                        Collectors.mapping(each -> each.getTriggerSequence().format(), Collectors.toList()))));
        assertTrue(keys.size() > 50);
        assertEquals(
                List.of(),
                keys.entrySet().stream()
                        .filter(entry -> entry.getValue().stream().noneMatch(listed::contains))
                        .toList());
    }

    @Test
    void everyEntryOfTheProjectAndScheduleMenusHasAnAccessKeyOfItsOwn() {
        for (int key : List.of(KeyEvent.VK_R, KeyEvent.VK_S)) {
            hands.keys(KeyEvent.VK_ALT, key);
            Menu menu = Ui.find(
                    "the open menu",
                    () -> Stream.of(Workbench.window().getShell().getMenuBar().getItems())
                            .map(MenuItem::getMenu)
                            .filter(Menu::getVisible)
                            .findFirst());
            List<Character> keys = Ui.get(() -> Stream.of(menu.getItems())
                    .filter(item -> !item.getText().isEmpty())
                    .map(item -> Character.toUpperCase(LegacyActionTools.extractMnemonic(item.getText())))
                    .toList());
            hands.keys(KeyEvent.VK_ESCAPE);
            assertEquals(keys.stream().filter(Character::isLetter).distinct().toList(), keys);
            Ui.await("the menu to close", () -> !menu.getVisible());
        }
    }
}
