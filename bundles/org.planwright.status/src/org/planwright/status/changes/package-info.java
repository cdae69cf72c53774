/** What changed in a project since a baseline, a date or another file. */
@NullMarked
package org.planwright.status.changes;

import org.jspecify.annotations.NullMarked;
