/** The few file operations that storage relies on, behind one interface so that tests can make each fail. */
@NullMarked
package org.planwright.storage.disk;

import org.jspecify.annotations.NullMarked;
