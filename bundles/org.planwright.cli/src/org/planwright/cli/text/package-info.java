/** Text for people: messages, and the help pages. */
@NullMarked
package org.planwright.cli.text;

import org.jspecify.annotations.NullMarked;
