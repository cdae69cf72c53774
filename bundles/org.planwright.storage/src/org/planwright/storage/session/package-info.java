/** Keeps an open document and its file in step, in either mode. */
@NullMarked
package org.planwright.storage.session;

import org.jspecify.annotations.NullMarked;
