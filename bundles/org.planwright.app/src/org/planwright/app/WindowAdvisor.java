package org.planwright.app;

import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPreferenceConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.planwright.ui.editor.FileDrop;
import org.planwright.ui.workbench.PlanningPerspective;
import org.planwright.ui.workbench.WindowFollower;

/** The frame of each window. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final int WIDTH = 1440;
    private static final int HEIGHT = 900;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new FileDrop(configurer.getWindow()));
        configurer.setShowCoolBar(true);
        configurer.setShowPerspectiveBar(true);
        PlatformUI.getPreferenceStore()
                .setDefault(
                        IWorkbenchPreferenceConstants.PERSPECTIVE_BAR_EXTRAS,
                        Stream.of(PlatformUI.getWorkbench()
                                        .getPerspectiveRegistry()
                                        .getPerspectives())
                                .map(IPerspectiveDescriptor::getId)
                                .sorted(Comparator.comparing(id -> !id.equals(PlanningPerspective.ID)))
                                .collect(Collectors.joining(",")));
        // Each editor has a status line of its own, which stays true while a view is active.
        configurer.setShowStatusLine(false);
    }

    @Override
    public void postWindowOpen() {
        new WindowFollower(getWindowConfigurer().getWindow(), getWindowConfigurer()::setTitle);
        PerspectiveVariable.provide(getWindowConfigurer().getWindow());
        FrameCleaner.watch(getWindowConfigurer().getWindow());
    }
}
