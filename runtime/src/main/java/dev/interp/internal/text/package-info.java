/** Text for people: the refusals that several classes share, and the printing of polynomials. */
package dev.interp.internal.text;
