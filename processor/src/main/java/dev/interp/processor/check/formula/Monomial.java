package dev.interp.processor.check.formula;

import java.util.ArrayList;
import java.util.List;

/** A product of powers of terms that an expansion leaves whole, in the order of their serials. */
record Monomial<E>(List<Factor<E>> factors) {
  record Factor<E>(Term<E> atom, int exponent) {}

  static <E> Monomial<E> one() {
    return new Monomial<>(List.of());
  }

  static <E> Monomial<E> of(Term<E> atom) {
    return new Monomial<>(List.of(new Factor<>(atom, 1)));
  }

  Monomial<E> power(int exponent) {
    return new Monomial<>(
        factors.stream().map(f -> new Factor<>(f.atom(), f.exponent() * exponent)).toList());
  }

  Monomial<E> times(Monomial<E> other) {
    List<Factor<E>> merged = new ArrayList<>(factors.size() + other.factors.size());
    int next = 0;
    for (Factor<E> mine : factors) {
      Factor<E> combined = mine;
      while (next < other.factors.size()
          && other.factors.get(next).atom().serial <= mine.atom().serial) {
        Factor<E> theirs = other.factors.get(next++);
        if (theirs.atom().serial == mine.atom().serial) {
          combined = new Factor<>(mine.atom(), mine.exponent() + theirs.exponent());
        } else {
          merged.add(theirs);
        }
      }
      merged.add(combined);
    }
    merged.addAll(other.factors.subList(next, other.factors.size()));
    return new Monomial<>(merged);
  }
}
