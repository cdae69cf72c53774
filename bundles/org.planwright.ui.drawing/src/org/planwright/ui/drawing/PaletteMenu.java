package org.planwright.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.paint.Theme;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ScheduleEdits;
import org.planwright.model.Element;
import org.planwright.model.EndMark;
import org.planwright.model.Favourite;
import org.planwright.model.PointShape;
import org.planwright.model.Row;
import org.planwright.model.SpanShape;
import org.planwright.ui.canvas.ColourMenu;
import org.planwright.ui.commands.ActiveEditor;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.Pages;
import org.planwright.ui.text.Swatch;
import org.planwright.ui.text.Terms;

/**
 * The entries of the Shape and Colour menus. A choice applies to what is drawn from then on, and to the selection; a
 * shape only to the spans or the points in it, whichever it is for.
 */
public final class PaletteMenu extends CompoundContributionItem
        implements IExecutableExtension, IWorkbenchContribution {
    private Member member = Member.SHAPE;
    private IServiceLocator locator = PlatformUI.getWorkbench();

    private enum Member {
        SHAPE,
        COLOUR,
        /** The colours of the tool bar. They leave rows alone, as one is current nearly always while drawing. */
        INK
    }

    @Override
    public void setInitializationData(IConfigurationElement config, String propertyName, Object data) {
        member = Member.valueOf((String) data);
    }

    @Override
    public void initialize(IServiceLocator serviceLocator) {
        locator = serviceLocator;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<IContributionItem> items = new ArrayList<>();
        ActiveEditor.chartIn(locator).ifPresent(site -> {
            for (List<Action> group : member == Member.SHAPE ? shapes(site) : List.of(colours(site))) {
                if (!items.isEmpty()) {
                    items.add(new Separator());
                }
                group.forEach(action -> action.setEnabled(
                        !site.plan().isReadOnly() && site.pages().isInFront(Pages.CHART)));
                group.stream().map(ActionContributionItem::new).forEach(items::add);
            }
        });
        return items.toArray(IContributionItem[]::new);
    }

    private static List<List<Action>> shapes(ChartSite site) {
        return List.of(
                site.plan().styles().favourites().stream()
                        .map(favourite -> favourite(site, favourite))
                        .toList(),
                List.of(
                        span(site, Messages.get("shape.bar"), "bar", SpanShape.BAR, EndMark.NONE, EndMark.NONE),
                        span(site, Messages.get("shape.line"), "line", SpanShape.LINE, EndMark.NONE, EndMark.NONE),
                        span(site, Messages.get("shape.arrow"), "arrow", SpanShape.LINE, EndMark.DOT, EndMark.ARROW),
                        span(
                                site,
                                Messages.get("shape.arrows"),
                                "arrows",
                                SpanShape.LINE,
                                EndMark.ARROW,
                                EndMark.ARROW),
                        span(site, Messages.get("shape.dots"), "dots", SpanShape.LINE, EndMark.DOT, EndMark.DOT)),
                PointShape.VALUES.stream().map(shape -> point(site, shape)).toList());
    }

    private static Palette palette(ChartSite site) {
        return site.canvas().insertions().palette();
    }

    private static Action favourite(ChartSite site, Favourite favourite) {
        Action action = ColourMenu.action(
                Terms.entry(favourite.getName()),
                () -> site.attempt(() -> {
                    palette(site).use(favourite);
                    ScheduleEdits.apply(
                            site.document(),
                            ScheduleHandler.selected(site, favourite.isPoint()).toList(),
                            favourite);
                }));
        action.setImageDescriptor(Swatch.picture(Objects.requireNonNullElse(favourite.getFill(), Theme.DEFAULT_FILL)));
        return action;
    }

    private static Action span(ChartSite site, String name, String icon, SpanShape shape, EndMark start, EndMark end) {
        return choice(site, name, icon, palette(site).hasSpan(shape, start, end), () -> {
            palette(site).setSpan(shape, start, end);
            ScheduleEdits.makeSpans(
                    site.document(), ScheduleHandler.selected(site, false).toList(), shape, start, end);
        });
    }

    private static Action point(ChartSite site, PointShape shape) {
        return choice(site, Terms.of(shape), shape.getLiteral(), palette(site).shape() == shape, () -> {
            palette(site).setShape(shape);
            ScheduleEdits.makePoints(
                    site.document(), ScheduleHandler.selected(site, true).toList(), shape);
        });
    }

    private static Action choice(ChartSite site, String name, String icon, boolean current, Runnable effect) {
        Action action = ColourMenu.action(name, () -> site.attempt(effect));
        action.setChecked(current);
        action.setImageDescriptor(ImageDescriptor.createFromFile(PaletteMenu.class, "/icons/" + icon + ".svg"));
        return action;
    }

    private List<Action> colours(ChartSite site) {
        return ColourMenu.actions(
                site.shell(),
                site.plan().styles().colourRules(),
                palette(site).fill(),
                colour -> site.attempt(() -> {
                    palette(site).setFill(colour.orElse(null));
                    ElementEdits.paint(
                            site.document(),
                            site.selection().stream(Element.class)
                                    .filter(each -> member != Member.INK || !(each instanceof Row))
                                    .toList(),
                            Messages.get("field.colour"),
                            colour.orElse(null));
                }));
    }
}
