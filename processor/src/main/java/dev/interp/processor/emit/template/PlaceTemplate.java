package dev.interp.processor.emit.template;

/** Finds the present nodes among the declared ones, and their weights as a subset. */
public abstract class PlaceTemplate<E> extends BasisTemplate<E> {
  abstract int threshold();

  abstract int declaredCount();

  abstract int chunkCount();

  abstract int chunkBits();

  abstract long digest(E a);

  /** The nodes, and then the targets that are not among them. */
  abstract E[] declaredTable();

  abstract int[] slotTable();

  /** Multiplies the reduced products in a range by the gap from each one's node to another. */
  abstract void multiplyGaps(E[] products, int[] places, int from, int to, int place);

  /** Returns the nodes, and then the targets that are not among them. */
  E[] makeDeclared() {
    E[] all = java.util.Arrays.copyOf(nodeTable(), declaredCount());
    int[] slots = makeSlots(nodeTable());
    int count = size();
    for (E target : targetTable()) {
      if (slots[slot(slots, all, target)] == 0) {
        all[count++] = target;
      }
    }
    return all;
  }

  /** Returns a hash table, at most a quarter full, that holds each node's index plus one. */
  int[] makeSlots(E[] nodes) {
    int[] slots = new int[8 * Integer.highestOneBit(nodes.length)];
    for (int i = 0; i < nodes.length; i++) {
      slots[slot(slots, nodes, nodes[i])] = i + 1;
    }
    return slots;
  }

  /** Returns the slot that holds a canonical node, or the empty one where it would be. */
  int slot(int[] slots, E[] nodes, E node) {
    long hash = digest(node) * 0x9E3779B97F4A7C15L;
    int slot = (int) (((hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L) >>> 32) & (slots.length - 1);
    while (slots[slot] != 0 && !same(nodes[slots[slot] - 1], node)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Returns the index of a node among the declared ones, or -1. */
  int place(E node) {
    int[] slots = slotTable();
    return slots[slot(slots, declaredTable(), element(node))] - 1;
  }

  /** Returns the index of each present node, and refuses one that is undeclared or repeated. */
  int[] places(E[] present) {
    int[] places = new int[present.length];
    long[] seen = new long[(declaredCount() + 63) / 64];
    for (int i = 0; i < places.length; i++) {
      int place = place(present[i]);
      if (place < 0 || (seen[place >> 6] & (1L << place)) != 0) {
        throw stranger(present);
      }
      seen[place >> 6] |= 1L << place;
      places[i] = place;
    }
    return places;
  }

  /** Returns the refusal of the first such node, by its index alone, since it may be a secret. */
  IllegalArgumentException stranger(E[] present) {
    int[] seen = new int[declaredCount()];
    for (int i = 0; ; i++) {
      int place = place(present[i]);
      if (place < 0) {
        return new IllegalArgumentException(
            "undeclared node: present[" + i + "] is not among the declared nodes");
      }
      if (seen[place] != 0) {
        return new IllegalArgumentException(
            "repeated node: present[" + i + "] repeats present[" + (seen[place] - 1) + "]");
      }
      seen[place] = i + 1;
    }
  }

  /** Returns the index of each present node, if they are enough and each has a value. */
  int[] enough(E[] present, int values) {
    checkLength("values", present.length, values);
    int[] places = places(present);
    if (values < threshold()) {
      throw new IllegalArgumentException(
          "too few nodes: expected at least " + threshold() + " in present, but got " + values);
    }
    return places;
  }

  /** Returns the barycentric weights of the nodes at these places. */
  E[] weigh(int[] places) {
    E[] products = array(places.length);
    java.util.Arrays.fill(products, one());
    for (int j = 0; j < places.length; j++) {
      multiplyGaps(products, places, 0, j, places[j]);
      multiplyGaps(products, places, j + 1, places.length, places[j]);
    }
    return invertAll(toCanonical(products, 0));
  }

  /**
   * Returns a row for each value of each chunk of a subset's bit mask. It holds each node's gaps to
   * the nodes that the chunk lacks, multiplied; in the first chunk, also its weight among all.
   */
  E[] makeSubsetWeights(E[] weights) {
    E[] nodes = declaredTable();
    int n = declaredCount();
    E[] table = array((chunkCount() * n) << chunkBits());
    for (int row = (chunkCount() << chunkBits()) - 1; row >= 0; row--) {
      int chunk = row >> chunkBits();
      int bit = Integer.numberOfTrailingZeros(~row);
      int absent = chunk * chunkBits() + bit;
      for (int i = 0; i < n; i++) {
        if (bit >= chunkBits()) {
          table[row * n + i] = chunk == 0 ? weights[i] : one();
        } else {
          E fuller = table[(row + (1 << bit)) * n + i];
          table[row * n + i] = absent < n ? times(fuller, minus(nodes[i], nodes[absent])) : fuller;
        }
      }
    }
    return toMultipliers(table, n << chunkBits());
  }
}
