package org.planwright.storage.session;

import java.util.concurrent.Executor;
import org.planwright.storage.Access;

/**
 * Whom a session is for.
 *
 * @param command whether it is one that saves each edit at once, and has nobody to ask
 */
record Opener(Access access, Executor documentThread, boolean command) {}
