/**
 * The vectors of the built-in fields, one subpackage for each kind. {@link
 * dev.interp.internal.backend.Algebras} chooses among them, and {@link
 * dev.interp.internal.backend.ArrayAdapter} converts a caller's arrays on the way in and out.
 */
package dev.interp.internal.backend;
