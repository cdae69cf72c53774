/** The lock that writers of one plan take in turn, and what keeps a holder that lost it from doing harm. */
@NullMarked
package org.planwright.storage.lock;

import org.jspecify.annotations.NullMarked;
