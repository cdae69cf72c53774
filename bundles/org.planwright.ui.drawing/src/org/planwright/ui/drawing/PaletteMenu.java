package org.planwright.ui.drawing;

import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;
import org.jspecify.annotations.Nullable;
import org.planwright.core.edit.ElementEdits;
import org.planwright.model.PlanPackage;
import org.planwright.model.PointShape;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.commands.ActiveEditor;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.text.ColourMenu;
import org.planwright.ui.text.Terms;

/** The entries of the Shape and Colour menus. A choice applies to the selection, and to what is drawn from then on. */
public final class PaletteMenu extends CompoundContributionItem
        implements IExecutableExtension, IWorkbenchContribution {
    private boolean shapes;
    private IServiceLocator locator = PlatformUI.getWorkbench();

    @Override
    public void setInitializationData(IConfigurationElement config, String propertyName, Object data) {
        shapes = "SHAPE".equals(data);
    }

    @Override
    public void initialize(IServiceLocator serviceLocator) {
        locator = serviceLocator;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        return ActiveEditor.in(locator).flatMap(PlanEditor::canvas).stream()
                .flatMap(canvas -> shapes
                        ? PointShape.VALUES.stream().map(shape -> shapeAction(canvas, shape))
                        : ColourMenu.actions(
                                canvas.getShell(),
                                canvas.chart().showing().legend(),
                                canvas.insertions().palette().fill(),
                                colour -> paint(canvas, colour.orElse(null)))
                                .stream())
                .map(ActionContributionItem::new)
                .toArray(IContributionItem[]::new);
    }

    private static Action shapeAction(ChartCanvas canvas, PointShape shape) {
        Action action = new Action(Terms.of(shape), IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                canvas.insertions().palette().setShape(shape);
                List<Schedule> points = canvas.chart().selection().stream(Schedule.class)
                        .filter(schedule -> schedule.getTiming().isPoint())
                        .toList();
                canvas.attempt(() -> ElementEdits.set(
                        canvas.chart().document(),
                        points,
                        Messages.get("field.shape"),
                        PlanPackage.Literals.SCHEDULE__POINT_SHAPE,
                        shape));
            }
        };
        action.setChecked(canvas.insertions().palette().shape() == shape);
        return action;
    }

    private static void paint(ChartCanvas canvas, @Nullable Colour colour) {
        canvas.insertions().palette().setFill(colour);
        canvas.attempt(() -> ElementEdits.paint(
                canvas.chart().document(),
                canvas.chart().selection().elements(),
                Messages.get("field.colour"),
                colour));
    }
}
