/**
 * What generated classes call. It is kept compatible for their sake, and is not meant for
 * hand-written code: its factories trust the tables and moduli that the compiler has checked.
 *
 * <p>These serve only classes that earlier releases generated, and nothing new should call them:
 * {@link dev.interp.support.Layout} and every member that takes one, {@link
 * dev.interp.support.LimbMatrix}, {@link dev.interp.support.Basis#shift}, and the checks of {@link
 * dev.interp.support.Checks} that take no name.
 */
package dev.interp.support;
