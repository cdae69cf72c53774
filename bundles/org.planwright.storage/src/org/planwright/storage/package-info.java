/** Opens, creates and saves plan files. The packages below this one are its machinery. */
@NullMarked
package org.planwright.storage;

import org.jspecify.annotations.NullMarked;
