package dev.interp.processor.lower;

/** How an array or a result holds an element. */
public enum Encoding {
  /** As users see it: the residue from 0 to p - 1, or the bit pattern. */
  CANONICAL,
  /** As a reduction leaves it: modulo most primes, the residue nearest zero. */
  REDUCED,
  /** Reduced, and in Montgomery's form, so that multiplying by it changes no scale. */
  MULTIPLIER
}
