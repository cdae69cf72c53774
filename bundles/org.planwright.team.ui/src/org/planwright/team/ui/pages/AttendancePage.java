package org.planwright.team.ui.pages;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.calendar.ProductClock;
import org.planwright.model.Plan;
import org.planwright.publish.pages.Printable;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.attendance.AttendanceEdits;
import org.planwright.team.boards.AttendanceGrid;
import org.planwright.team.boards.BoardView;
import org.planwright.team.boards.TeamPrints;
import org.planwright.team.model.Reason;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.canvas.ColourMenu;
import org.planwright.ui.editor.PageEdits;
import org.planwright.ui.text.Swatch;
import org.planwright.ui.text.Terms;

/** A month of attendance: select cells, and press a reason. */
public final class AttendancePage extends TeamPage<AttendanceGrid> implements PageEdits {
    public static final String ID = "org.planwright.team.ui.attendance";

    private static final String UNTOTALLED = "untotalled";

    private YearMonth month = YearMonth.now(ProductClock.INSTANCE);
    private String whoId = "";
    private Set<String> untotalled = Set.of();
    private Runnable viewer = () -> {};
    private @Nullable GridInput input;

    private AttendanceGrid.View view() {
        return new AttendanceGrid.View(month, whoId, untotalled, ProductClock.today());
    }

    @Override
    protected AttendanceGrid layOut(Box room) {
        return new AttendanceGrid(team().agenda(), view(), room.width());
    }

    private GridInput input() {
        return Objects.requireNonNull(input);
    }

    List<Reason> reasons() {
        return Teams.read(team().document().plan()).getReasons();
    }

    @Override
    protected void build(Composite tools) {
        month = YearMonth.from(team().firstDay());
        untotalled = team().remembered().get(UNTOTALLED).lines().collect(Collectors.toSet());
        input = new GridInput(this);
        addSteps(tools, this::step);
        WhoChoice who = new WhoChoice(tools, id -> {
            whoId = id;
            refresh();
        });
        ToolBar bar = new ToolBar(tools, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(bar);
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), bar);
        viewer = () -> {
            who.show(
                    team().agenda().rows().stream()
                            .filter(row -> !Members.isExclusive(row))
                            .toList(),
                    true,
                    whoId);
            List<String> looks = reasons().stream()
                    .map(each -> each.getId() + label(each) + each.getColour())
                    .toList();
            if (!looks.equals(bar.getData())) {
                bar.setData(looks);
                Stream.of(bar.getItems()).forEach(ToolItem::dispose);
                reasons()
                        .forEach(reason -> tool(
                                        bar,
                                        SWT.PUSH,
                                        Terms.literal(label(reason)),
                                        () -> input().enter(reason.getId()))
                                .setImage(images.create(Swatch.picture(
                                        Objects.requireNonNullElse(reason.getColour(), Theme.DEFAULT_FILL)))));
                tool(
                        bar,
                        SWT.PUSH,
                        Messages.get("grid.clear"),
                        () -> action(Edit.DELETE).ifPresent(team().site()::attempt));
                tools.layout(true, true);
            }
        };
        addMenu(this::fill);
    }

    private static String label(Reason reason) {
        return TextFit.head(TextFit.oneLine(reason.getName()), 24)
                + (reason.getCode().isBlank() ? "" : " (" + TextFit.oneLine(reason.getCode()) + ")");
    }

    void step(int direction) {
        month = direction == 0
                ? YearMonth.now(ProductClock.INSTANCE)
                : YearMonth.from(within(month.plusMonths(direction).atDay(1)));
        refresh();
    }

    private void fill(IMenuManager menu) {
        if (team().isEditable() && !input().cells().isEmpty()) {
            reasons()
                    .forEach(reason -> menu.add(
                            ColourMenu.action(Terms.entry(label(reason)), () -> input().enter(reason.getId()))));
            menu.add(new Separator());
            menu.add(ColourMenu.action(
                    Messages.get("grid.comment"), () -> action(Edit.RENAME).ifPresent(Runnable::run)));
            menu.add(ColourMenu.action(
                    Messages.get("grid.dayOff"),
                    () -> team().site()
                            .attempt(() -> new AttendanceEdits(team().agenda()).toggleDaysOff(input().cells()))));
            menu.add(new Separator());
        }
        addCommands(
                menu,
                IWorkbenchCommandConstants.EDIT_CUT,
                IWorkbenchCommandConstants.EDIT_COPY,
                IWorkbenchCommandConstants.EDIT_PASTE,
                IWorkbenchCommandConstants.EDIT_DELETE);
        MenuManager totals = new MenuManager(Messages.get("grid.totals"));
        for (Reason reason : reasons()) {
            Action action = ColourMenu.action(Terms.entry(label(reason)), () -> {
                untotalled = reasons().stream()
                        .map(Reason::getId)
                        .filter(id -> untotalled.contains(id) != id.equals(reason.getId()))
                        .collect(Collectors.toSet());
                team().remembered().set(UNTOTALLED, String.join("\n", untotalled));
                refresh();
            });
            action.setChecked(!untotalled.contains(reason.getId()));
            totals.add(action);
        }
        menu.add(totals);
    }

    @Override
    protected void showState() {
        viewer.run();
    }

    @Override
    public Optional<Runnable> action(Edit edit) {
        return new GridEdits(this, input()).action(edit);
    }

    @Override
    protected String describe() {
        return input().cells().stream().findFirst().map(input()::facts).orElse(BoardView.month(month.atDay(1)));
    }

    @Override
    public String setUpName() {
        return "attendance";
    }

    @Override
    public Function<Plan, Printable> printable(String fileName) {
        AttendanceGrid.View now = view();
        return copy -> TeamPrints.of(copy, fileName, now);
    }
}
