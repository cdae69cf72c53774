package org.planwright.app.help;

import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableColumn;
import org.osgi.framework.FrameworkUtil;
import org.planwright.app.Messages;
import org.planwright.ui.fields.TableList;

/** The version, and the licences of what the product includes. */
final class AboutDialog extends Dialog {
    private static final int WIDTH = 560;

    AboutDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.get("about.title"));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Font large = new LocalResourceManager(JFaceResources.getResources(), area)
                .create(JFaceResources.getDialogFontDescriptor()
                        .withStyle(SWT.BOLD)
                        .increaseHeight(8));
        line(area, Platform.getProduct().getName()).setFont(large);
        line(
                area,
                Messages.get(
                        "about.version",
                        FrameworkUtil.getBundle(AboutDialog.class).getVersion(),
                        System.getProperty("java.version")));
        line(area, Messages.get("about.motto"));
        line(area, Messages.get("about.libraries"));
        licences(area);
        return area;
    }

    private static Label line(Composite area, String text) {
        Label label = new Label(area, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private void licences(Composite area) {
        TableList<ThirdParty> list = new TableList<>(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, 240).applyTo(list.table());
        String[] titles = Messages.get("about.columns").split("\\|");
        list.column(titles[0], ThirdParty::name);
        list.column(titles[1], ThirdParty::licence);
        list.show(ThirdParty.all());
        Stream.of(list.table().getColumns()).forEach(TableColumn::pack);
        list.table()
                .addListener(
                        SWT.DefaultSelection,
                        event -> list.selected().forEach(each -> Browsing.open(getShell(), each.address())));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
