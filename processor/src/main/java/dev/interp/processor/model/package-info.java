/** Checked declarations: what the checker produces and the planner consumes. */
@NullMarked
package dev.interp.processor.model;

import org.jspecify.annotations.NullMarked;
