package dev.interp.internal.backend;

import dev.interp.field.Field;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Index;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.LongSpace;
import dev.interp.internal.vector.LongVector;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.util.AbstractSequentialList;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * Converts a caller's arrays or lists into checked vectors, and back. With it, one body serves both
 * the primitive and the generic form of a method.
 *
 * @param <E> the type of the field's elements
 * @param <A> the type of the caller's arrays or lists
 */
public abstract class ArrayAdapter<E, A> {
  private final Algebra<E> algebra;

  private ArrayAdapter(Field<E> field) {
    algebra = Algebras.of(field);
  }

  /** Returns the adapter of a built-in field on longs. */
  public static ArrayAdapter<Long, long[]> longs(Field<Long> field) {
    return OfLongs.of(field);
  }

  /** Returns the adapter whose new lists are immutable. */
  public static <E> ArrayAdapter<E, List<E>> lists(Field<E> field) {
    return OfObjects.of(field, null);
  }

  /** Returns the adapter of arrays of the same class as {@code sample}. */
  public static <E> ArrayAdapter<E, E[]> arrays(Field<E> field, E[] sample) {
    return OfObjects.of(field, Arrays.copyOf(sample, 0));
  }

  /** Returns the field's algorithms. */
  public final Algebra<E> algebra() {
    return algebra;
  }

  /** Returns the field's vectors. */
  public final Space<E> space() {
    return algebra.space();
  }

  /** Returns the number of elements. */
  public abstract int length(A elements);

  /** Returns the elements, reduced. The vector may share their memory: only read it. */
  public abstract Vector<E> view(A elements);

  /**
   * As {@link #view(Object)}, and a refusal names the element's place in the argument {@code name}.
   */
  public final Vector<E> view(String name, A elements) {
    try {
      return view(elements);
    } catch (IllegalArgumentException refusal) {
      throw placed(name, elements, refusal);
    }
  }

  private IllegalArgumentException placed(
      String name, A elements, IllegalArgumentException refusal) {
    for (int i = 0; i < length(elements); i++) {
      try {
        algebra.field().reduce(get(elements, i));
      } catch (IllegalArgumentException e) {
        return new IllegalArgumentException(e.getMessage() + " in " + name + "[" + i + "]");
      }
    }
    return refusal;
  }

  /** As {@link #view(String, Object)}, for an argument that must have {@code length} elements. */
  public final Vector<E> view(String name, int length, A elements) {
    Refusals.requireLength(name, length, length(elements));
    return view(name, elements);
  }

  /** Returns the entries in the caller's form. The vector must not be used again. */
  public abstract A export(Vector<E> vector);

  /** Writes the entries to {@code out}, which is as long. The vector must not be used again. */
  public abstract void store(Vector<E> vector, A out);

  /** Returns the position of each element. */
  abstract int[] find(Index<E> index, A elements);

  /** Returns the position of each element, and names the place of one that the field refuses. */
  public final int[] find(Index<E> index, String name, A elements) {
    try {
      return find(index, elements);
    } catch (IllegalArgumentException refusal) {
      throw placed(name, elements, refusal);
    }
  }

  /** Writes the dot product of {@code row} with each column, after reading them all. */
  public final void dots(Vector<E> row, A[] columns, A out) {
    try {
      storeDots(row, columns, out);
    } catch (IllegalArgumentException refusal) {
      for (int j = 0; j < columns.length; j++) {
        release(view("columns[" + j + "]", columns[j]));
      }
      throw refusal;
    }
  }

  void storeDots(Vector<E> row, A[] columns, A out) {
    Vector<E> results = space().zeros(columns.length);
    for (int j = 0; j < columns.length; j++) {
      Vector<E> column = view(columns[j]);
      results.set(j, row.dot(column));
      release(column);
    }
    store(results, out);
  }

  /** Returns an element as the caller gave it. */
  abstract E get(A elements, int index);

  /** Returns the y values, which must make one point or more with {@code xs}. */
  public final Vector<E> values(A xs, A ys) {
    Refusals.requirePoints(length(xs), length(ys));
    return view("ys", ys);
  }

  /** Returns the nodes, and refuses two that are equal in the field by naming them. */
  public final Vector<E> nodes(A given) {
    Vector<E> nodes = view("xs", given);
    int[] first = space().index(nodes).find(nodes);
    for (int i = 0; i < first.length; i++) {
      if (first[i] != i) {
        Field<E> field = algebra.field();
        throw Refusals.equalNodes(
            first[i], field.format(get(given, first[i])), i, field.format(get(given, i)), field);
      }
    }
    return nodes;
  }

  /** Returns the nodes, and refuses two equal ones by index alone: they may be secret shares. */
  public final Vector<E> nodes(String name, A given) {
    Vector<E> nodes = view(name, given);
    int[] first = space().index(nodes).find(nodes);
    for (int i = 0; i < first.length; i++) {
      if (first[i] != i) {
        throw Refusals.repeated(name, i, first[i]);
      }
    }
    return nodes;
  }

  /** Writes the image of {@code inputs} values to {@code out}, which has {@code outputs} places. */
  public final void apply(LinearMap<E> map, int inputs, A values, int outputs, A out) {
    Vector<E> given = view("values", inputs, values);
    Refusals.requireLength("out", outputs, length(out));
    store(map.apply(given), out);
    release(given);
  }

  /** Gives back a {@link #view} that nobody reads any more. */
  public abstract void release(Vector<E> view);

  private static final class OfLongs extends ArrayAdapter<Long, long[]> {
    private final LongSpace longs;

    /** Here and not in the outer class, whose verifier would load both subclasses. */
    static ArrayAdapter<Long, long[]> of(Field<Long> field) {
      return new OfLongs(field);
    }

    private OfLongs(Field<Long> field) {
      super(field);
      longs = (LongSpace) space();
    }

    @Override
    public int length(long[] elements) {
      return elements.length;
    }

    @Override
    public Vector<Long> view(long[] elements) {
      return longs.view(elements);
    }

    @Override
    public long[] export(Vector<Long> vector) {
      return LongVector.entries(vector);
    }

    @Override
    public void store(Vector<Long> vector, long[] out) {
      System.arraycopy(LongVector.entries(vector), 0, out, 0, out.length);
    }

    @Override
    int[] find(Index<Long> index, long[] elements) {
      return index.find(view(elements));
    }

    @Override
    void storeDots(Vector<Long> row, long[][] columns, long[] out) {
      long[] results = new long[columns.length];
      for (int j = 0; j < results.length; j++) {
        results[j] = ((LongVector) row).dot(columns[j]);
      }
      System.arraycopy(results, 0, out, 0, results.length);
    }

    @Override
    Long get(long[] elements, int index) {
      return elements[index];
    }

    @Override
    public void release(Vector<Long> view) {}
  }

  private static final class OfObjects<E, A> extends ArrayAdapter<E, A> {
    /** An empty array of the class A, or null where A is a list. */
    private final E @Nullable [] none;

    static <E, A> ArrayAdapter<E, A> of(Field<E> field, E @Nullable [] none) {
      return new OfObjects<>(field, none);
    }

    private OfObjects(Field<E> field, E @Nullable [] none) {
      super(field);
      this.none = none;
    }

    @SuppressWarnings("unchecked") // The factories tie A to none.
    private List<E> asList(A elements) {
      return none == null ? (List<E>) elements : Arrays.asList((E[]) elements);
    }

    @Override
    public int length(A elements) {
      return asList(elements).size();
    }

    @Override
    public Vector<E> view(A elements) {
      return space().of(asList(elements));
    }

    @Override
    @SuppressWarnings("unchecked") // The factories tie A to none.
    public A export(Vector<E> vector) {
      A elements = (A) (none == null ? vector.asList() : vector.toList().toArray(none));
      vector.release();
      return elements;
    }

    @Override
    public void store(Vector<E> vector, A out) {
      List<E> places = asList(out);
      // Indexing a linked list would take quadratic time.
      ListIterator<E> cursor =
          places instanceof AbstractSequentialList ? places.listIterator() : null;
      for (int i = 0; i < vector.size(); i++) {
        if (cursor == null) {
          places.set(i, vector.get(i));
        } else {
          cursor.next();
          cursor.set(vector.get(i));
        }
      }
      vector.release();
    }

    @Override
    int[] find(Index<E> index, A elements) {
      return index.find(asList(elements));
    }

    @Override
    E get(A elements, int index) {
      return asList(elements).get(index);
    }

    @Override
    public void release(Vector<E> view) {
      view.release();
    }
  }
}
