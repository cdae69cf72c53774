package org.planwright.ui.drawing;

import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorCompanion;

/** Gives the ruler a context menu of its own, as the chart's is about rows and bars. */
public final class RulerMenu implements EditorCompanion {
    @Override
    public void install(ChartSite site) {
        ChartCanvas canvas = site.canvas();
        MenuManager entries = new MenuManager();
        entries.setRemoveAllWhenShown(true);
        entries.addMenuListener(menu -> {
            Stream.of("zoomDay", "zoomWeek", "zoomMonth")
                    .forEach(name -> menu.add(entry(site, name, CommandContributionItem.STYLE_CHECK)));
            menu.add(entry(site, "fit", CommandContributionItem.STYLE_PUSH));
            menu.add(new Separator());
            menu.add(entry(site, "ruler", CommandContributionItem.STYLE_PUSH));
        });
        canvas.setRulerMenu(entries.createContextMenu(canvas));
        canvas.addDisposeListener(event -> entries.dispose());
    }

    private static CommandContributionItem entry(ChartSite site, String name, int style) {
        return new CommandContributionItem(new CommandContributionItemParameter(
                site.editor().getSite(), null, "org.planwright.ui." + name, style));
    }
}
