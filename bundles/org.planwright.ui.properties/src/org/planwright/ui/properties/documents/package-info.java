/** The related documents of rows and schedules: attaching them, and opening them safely. */
@NullMarked
package org.planwright.ui.properties.documents;

import org.jspecify.annotations.NullMarked;
