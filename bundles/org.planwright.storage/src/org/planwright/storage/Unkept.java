package org.planwright.storage;

import java.util.Set;
import org.planwright.core.change.ChangeId;

/**
 * Edits that neither the plan's file nor the profile would take.
 *
 * @param problem a sentence that names the profile's folder and the cause
 * @param kept earlier ones, which the profile has
 * @param withdrawn those that will never be applied
 * @param doubtful those whose write had begun. The file may have them or get them, and nothing else has.
 */
public record Unkept(String problem, Set<ChangeId> kept, Set<ChangeId> withdrawn, Set<ChangeId> doubtful) {}
