/** Puts generated classes on disk without harming what is there, and records their inputs. */
@NullMarked
package dev.interp.processor.output;

import org.jspecify.annotations.NullMarked;
