/** A plan as a web page. */
@NullMarked
package org.planwright.publish.web;

import org.jspecify.annotations.NullMarked;
