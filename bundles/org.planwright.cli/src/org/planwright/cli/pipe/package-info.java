/** Keeps a plan open without a workbench, feeds it lines, and answers each once its edit is durable. */
@NullMarked
package org.planwright.cli.pipe;

import org.jspecify.annotations.NullMarked;
