/** The operations that scripts write as JSON, carried out through the edit operations of core. */
@NullMarked
package org.planwright.cli.script;

import org.jspecify.annotations.NullMarked;
