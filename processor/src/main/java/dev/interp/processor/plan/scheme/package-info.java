/** The parts of a plan: how each member computes, and where its tables come from. */
@NullMarked
package dev.interp.processor.plan.scheme;

import org.jspecify.annotations.NullMarked;
