package org.planwright.cli;

import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.cli.text.Messages;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.session.PlanFiles;
import picocli.CommandLine.Option;

/** Writes a plan file, with the options that commands have for that. */
final class Output {
    @Option(names = "--shared")
    private boolean shared;

    @Option(names = "--encrypt")
    private boolean encrypt;

    boolean isShared() {
        return shared;
    }

    boolean isEncrypted() {
        return encrypt;
    }

    /** A plan keeps its passwords, unless it is to be encrypted and is not yet. */
    void write(Path file, PlanCopy copy, Terminal terminal) throws PlanFileException {
        Protection protection = copy.protection();
        if (encrypt && !protection.isEncrypted()) {
            String password = terminal.password();
            if (!Password.of(password).isGiven()) {
                throw new PlanFileException(file, Messages.get("password.missing"));
            }
            protection.requireEdit(file);
            protection = protection.withPasswords(password, protection.hasEditPassword() ? password : null);
        }
        copy.write(file, shared ? Mode.SHARED : Mode.SINGLE, protection, new NullProgressMonitor());
        if (shared) {
            warnOfLockedOut(file, terminal);
        }
    }

    /** The file is written, so the command only warns. */
    private static void warnOfLockedOut(Path file, Terminal terminal) {
        try {
            PlanFiles.requireColleaguesAdmitted(file);
        } catch (PlanFileException lockedOut) {
            terminal.tell(lockedOut.getMessage());
        }
    }
}
