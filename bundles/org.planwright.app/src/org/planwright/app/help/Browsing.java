package org.planwright.app.help;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.planwright.app.Messages;

/** Hands an address to the user's browser. */
final class Browsing {
    private Browsing() {}

    static void open(Shell parent, String address) {
        if (!Program.launch(address)) {
            MessageDialog.openInformation(parent, parent.getText(), Messages.get("browser.none", address));
        }
    }
}
