/** The Help menu: the manual, the version and the licences. */
@NullMarked
package org.planwright.app.help;

import org.jspecify.annotations.NullMarked;
