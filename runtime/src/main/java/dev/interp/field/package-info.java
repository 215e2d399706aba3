/**
 * Fields, and their arithmetic on one element at a time.
 *
 * <p>{@link dev.interp.field.Fp} works on primitive longs modulo a prime below 2^64. The others
 * implement {@link dev.interp.field.Field}, on which the generic algorithms run: {@link
 * dev.interp.field.BigFp} modulo any prime, {@link dev.interp.field.BinaryField} and {@link
 * dev.interp.field.BigBinaryField} for GF(2^k), and {@link dev.interp.field.Rational#FIELD} for the
 * rationals. All are immutable and safe to share between threads. A factory tests its modulus, so
 * keep the field that it returns.
 */
package dev.interp.field;
