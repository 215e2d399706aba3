/**
 * First calls. A cell is two small programs that do the same work once, one with Interp and one
 * with plain loops, each in a new JVM. They are written from templates, so that the plain loops are
 * as direct in every field as a user's own would be.
 */
@NullMarked
package dev.interp.benchmarks.cold;

import org.jspecify.annotations.NullMarked;
