/**
 * The vectors and algorithms over Q, where the cost lies in the length of the numbers. They work on
 * integers over a common denominator, and find degrees and errors modulo a prime first.
 */
package dev.interp.internal.backend.rational;
