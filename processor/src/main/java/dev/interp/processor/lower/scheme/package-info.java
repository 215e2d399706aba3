/**
 * The formulas of generated members, each written once for all fields. They name arrays and tables
 * as the templates in {@code emit.template} declare them.
 */
@NullMarked
package dev.interp.processor.lower.scheme;

import org.jspecify.annotations.NullMarked;
