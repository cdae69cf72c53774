/** The chart as a picture, without a display. */
@NullMarked
package org.planwright.publish.picture;

import org.jspecify.annotations.NullMarked;
