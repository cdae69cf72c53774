/** What the Import and Export wizards share. */
@NullMarked
package org.planwright.ui.exchange;

import org.jspecify.annotations.NullMarked;
