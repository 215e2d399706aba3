/**
 * What differs between fields: which members a class computes itself, and what it asks of the
 * runtime.
 */
@NullMarked
package dev.interp.processor.emit.backend;

import org.jspecify.annotations.NullMarked;
