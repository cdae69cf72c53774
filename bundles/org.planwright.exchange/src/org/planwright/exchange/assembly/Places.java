package org.planwright.exchange.assembly;

import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.exchange.text.Messages;

/** Adds the place in the file to a refusal that only knows the cause. */
public final class Places {
    private Places() {}

    public static void atLine(int line, Runnable check) {
        try {
            check.run();
        } catch (Refusal e) {
            throw new Refusal(Messages.get("place.line", line, e.getMessage()), e);
        }
    }

    public static void atTask(int id, String name, Runnable check) {
        try {
            check.run();
        } catch (Refusal e) {
            throw new Refusal(Messages.get("place.task", id, Names.quoted(name), e.getMessage()), e);
        }
    }
}
