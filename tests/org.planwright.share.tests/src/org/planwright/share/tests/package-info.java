/** Real processes on one shared plan, killed and paused at the worst moments, also on a Samba server. */
@NullMarked
package org.planwright.share.tests;

import org.jspecify.annotations.NullMarked;
