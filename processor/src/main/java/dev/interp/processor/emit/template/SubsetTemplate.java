package dev.interp.processor.emit.template;

/** The members of a basis that take the values at some of its nodes and targets. */
public abstract class SubsetTemplate<E> extends PlaceTemplate<E> {
  abstract IllegalArgumentException inconsistent(String message);

  /** Returns the value at x from exactly THRESHOLD values. */
  abstract E recoverExactly(E[] present, E[] values, E x);

  /** Returns the basis polynomials of exactly THRESHOLD nodes at x. */
  abstract E[] lagrangeExactly(E[] present, E x);

  /** Turns the weights of the nodes at these places into their basis polynomials at x. */
  abstract E[] lagrangeAt(int[] places, E[] result, E x);

  /** Returns the value at x from the weighted values at the first THRESHOLD places. */
  abstract E valueAt(int[] places, E[] terms, E x);

  /** Multiplies each term by the node at its place. */
  abstract void multiplyByNodes(E[] terms, int[] places);

  /**
   * Returns the value at x of each present node's basis polynomial among the present nodes.
   *
   * @throws IllegalArgumentException if there is no node, or one is repeated or undeclared
   */
  public E[] lagrangeSubset(E[] present, E x) {
    if (present.length == 0) {
      throw new IllegalArgumentException("expected at least one point, but got none");
    }
    int[] places = places(present);
    return lagrangeAt(places, weigh(places), x);
  }

  /**
   * Returns the value at x, from the values at THRESHOLD or more present nodes.
   *
   * @throws dev.interp.InconsistentValuesException if surplus values disagree
   * @throws IllegalArgumentException if a length is wrong, or the nodes are too few, repeated or
   *     undeclared
   */
  public E recover(E[] present, E[] values, E x) {
    int[] places = enough(present, values.length);
    return valueAt(places, agreeing(places, present, values), x);
  }

  /**
   * Writes the value at each of xs to out, from the values at THRESHOLD or more present nodes.
   *
   * @throws dev.interp.InconsistentValuesException if surplus values disagree
   * @throws IllegalArgumentException if a length is wrong, or the nodes are too few, repeated or
   *     undeclared
   */
  public void recoverAll(E[] present, E[] values, E[] xs, E[] out) {
    int[] places = enough(present, values.length);
    checkLength("out", xs.length, out.length);
    E[] terms = agreeing(places, present, values);
    E[] results = array(xs.length);
    for (int k = 0; k < xs.length; k++) {
      results[k] = valueAt(places, terms, xs[k]);
    }
    System.arraycopy(results, 0, out, 0, out.length);
  }

  /**
   * Prepares recoverAll for these present nodes and points, to apply it to many arrays of values.
   *
   * @throws IllegalArgumentException if the nodes are too few, repeated or undeclared
   */
  public abstract dev.interp.method.Recovery<E[]> recovery(E[] present, E[] xs);

  /** Returns the first THRESHOLD values, weighted, if they predict all the others. */
  E[] agreeing(int[] places, E[] present, E[] values) {
    E[] terms = weighted(java.util.Arrays.copyOf(places, threshold()), values);
    for (int i = threshold(); i < places.length; i++) {
      if (!same(valueAt(places, terms, present[i]), element(values[i]))) {
        throw disagreement(places.length);
      }
    }
    return terms;
  }

  /** Returns the refusal of so many values that disagree. */
  IllegalArgumentException disagreement(int count) {
    String cause = " values disagree: they lie on no polynomial of degree " + (threshold() - 1);
    return inconsistent("the " + count + cause + " or less, so at least one is wrong");
  }

  /** Returns the value at each place times its weight among those places. */
  E[] weighted(int[] places, E[] values) {
    E[] terms = weigh(places);
    for (int i = 0; i < terms.length; i++) {
      terms[i] = times(terms[i], element(values[i]));
    }
    return terms;
  }

  /**
   * Writes the right value at each present node to out, which may be values, and returns the
   * indices, ascending, of the wrong ones. Each two values beyond THRESHOLD can mend one.
   *
   * @throws dev.interp.InconsistentValuesException if too many values are wrong
   * @throws IllegalArgumentException if a length is wrong, or the nodes are too few, repeated or
   *     undeclared
   */
  public int[] correct(E[] present, E[] values, E[] out) {
    int[] places = enough(present, values.length);
    int count = places.length;
    checkLength("out", count, out.length);
    int[] wrong = wrongIndices(places, values);
    int[] base = new int[threshold()];
    E[] known = array(threshold());
    for (int i = 0, skipped = 0; i - skipped < threshold(); i++) {
      if (skipped < wrong.length && wrong[skipped] == i) {
        skipped++;
      } else {
        base[i - skipped] = places[i];
        known[i - skipped] = values[i];
      }
    }
    E[] terms = wrong.length == 0 ? known : weighted(base, known);
    for (int i = 0; i < count; i++) {
      out[i] = element(values[i]);
    }
    for (int i : wrong) {
      out[i] = valueAt(base, terms, declaredTable()[places[i]]);
    }
    return wrong;
  }

  /**
   * Finds the wrong values. The syndromes, the sums of w y x^k, are zero but for the errors. So
   * they follow a recurrence whose characteristic polynomial has the wrong nodes as its roots.
   */
  int[] wrongIndices(int[] places, E[] values) {
    E[] terms = weighted(places, values);
    E[] syndromes = array(places.length - threshold());
    for (int k = 0; k < syndromes.length; k++) {
      syndromes[k] = total(terms);
      multiplyByNodes(terms, places);
    }
    E[] locator = shortestRecurrence(syndromes);
    java.util.Arrays.fill(terms, locator[0]);
    for (int k = 1; k < locator.length; k++) {
      multiplyByNodes(terms, places);
      for (int i = 0; i < terms.length; i++) {
        terms[i] = plus(terms[i], locator[k]);
      }
    }
    int[] wrong = new int[locator.length - 1];
    int found = 0;
    for (int i = 0; i < terms.length; i++) {
      if (same(terms[i], zero())) {
        wrong[found++] = i;
      }
    }
    if (found < wrong.length || 2 * found > syndromes.length) {
      String degree = "too many wrong values: no polynomial of degree " + (threshold() - 1);
      int right = places.length - syndromes.length / 2;
      throw inconsistent(degree + " or less passes through " + right + " of the " + places.length);
    }
    return wrong;
  }

  /** Returns the sum of canonical elements. */
  E total(E[] terms) {
    E even = zero();
    E odd = terms.length % 2 == 0 ? zero() : terms[terms.length - 1];
    for (int i = 1; i < terms.length; i += 2) {
      even = plus(even, terms[i - 1]);
      odd = plus(odd, terms[i]);
    }
    return plus(even, odd);
  }

  /**
   * Returns that polynomial, highest power first, by Berlekamp and Massey's method. It multiplies
   * where they divide, which changes the polynomial only by a constant factor.
   */
  E[] shortestRecurrence(E[] sequence) {
    E[] current = array(1);
    current[0] = one();
    E[] earlier = current;
    E earlierMiss = one();
    for (int k = 0, age = 1; k < sequence.length; k++, age++) {
      E miss = zero();
      for (int j = 0; j < current.length; j++) {
        miss = plus(miss, times(current[j], sequence[k - j]));
      }
      if (same(miss, zero())) {
        continue;
      }
      E[] next = array(Math.max(current.length, k + 3 - current.length));
      for (int j = 0; j < current.length; j++) {
        next[j] = times(current[j], earlierMiss);
      }
      for (int j = 0; j < earlier.length; j++) {
        next[age + j] = minus(next[age + j], times(earlier[j], miss));
      }
      if (next.length > current.length) {
        earlier = current;
        earlierMiss = miss;
        age = 0;
      }
      current = next;
    }
    return current;
  }
}
