/**
 * What generated classes call. It is kept compatible for their sake, and is not meant for
 * hand-written code: its factories trust the tables and moduli that the compiler has checked.
 *
 * <p>These serve only classes that earlier releases generated, and nothing new should call them:
 * {@link dev.interp.support.Layout}, {@link dev.interp.support.LimbBasis}, {@link
 * dev.interp.support.LimbMatrix}, {@link dev.interp.support.Tables#longs}, and the marked last
 * sections of {@link dev.interp.support.Basis} and {@link dev.interp.support.Checks}.
 */
package dev.interp.support;
