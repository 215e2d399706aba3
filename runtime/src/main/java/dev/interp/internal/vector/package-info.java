/**
 * The interface between algorithms and fields. A {@link dev.interp.internal.vector.Vector} is a row
 * of elements with bulk operations, and a {@link dev.interp.internal.vector.Space} makes the
 * vectors of one field and says what they cost. The bodies here work on boxed elements: they define
 * each operation, and serve a user's own field.
 */
package dev.interp.internal.vector;
