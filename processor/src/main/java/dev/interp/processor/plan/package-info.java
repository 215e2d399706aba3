/** Chooses the arithmetic, the schemes and the tables for a declaration. A plan is only data. */
@NullMarked
package dev.interp.processor.plan;

import org.jspecify.annotations.NullMarked;
