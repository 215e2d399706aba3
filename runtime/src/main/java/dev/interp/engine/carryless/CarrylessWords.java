package dev.interp.engine.carryless;

import dev.interp.engine.vector.Costs;
import dev.interp.engine.vector.LongSpace;
import dev.interp.engine.vector.LongVector;
import dev.interp.engine.vector.Vector;
import dev.interp.field.BinaryField;
import java.util.Arrays;

/**
 * The vectors of GF(2^k) on longs, where k is too large for tables of logarithms. An array of longs
 * is a single plane, so {@link PlaneVector} does the work on the array itself.
 */
public final class CarrylessWords extends LongSpace {
  private final PlaneSpace<Long> planes;

  public CarrylessWords(BinaryField field) {
    super(field);
    planes = PlaneSpace.of(field);
  }

  @Override
  public Costs costs() {
    return planes.costs();
  }

  @Override
  public LongVector wrap(long[] entries) {
    return new Words(entries);
  }

  @Override
  protected boolean areCanonical(long[] numbers) {
    return Arrays.stream(numbers).allMatch(number -> number >>> planes.modulus.bits() == 0);
  }

  private Vector<Long> plane(Vector<Long> words) {
    return new PlaneVector<>(planes, new long[][] {LongVector.entries(words)});
  }

  private Vector<Long> words(Vector<Long> plane) {
    return wrap(PlaneVector.planes(plane)[0]);
  }

  private final class Words extends LongVector {
    Words(long[] entries) {
      super(entries);
    }

    @Override
    public LongSpace space() {
      return CarrylessWords.this;
    }

    @Override
    public Vector<Long> add(Vector<Long> other) {
      return words(plane(this).add(plane(other)));
    }

    @Override
    public Vector<Long> subtract(Vector<Long> other) {
      return words(plane(this).subtract(plane(other)));
    }

    @Override
    public Vector<Long> multiply(Vector<Long> other) {
      return words(plane(this).multiply(plane(other)));
    }

    @Override
    public Vector<Long> scale(Long factor) {
      return words(plane(this).scale(factor));
    }

    @Override
    public Vector<Long> subtractFrom(Long x) {
      return words(plane(this).subtractFrom(x));
    }

    @Override
    public Vector<Long> addScaled(int at, Long factor, Vector<Long> other) {
      return words(plane(this).addScaled(at, factor, plane(other)));
    }

    @Override
    public Long dot(Vector<Long> other) {
      return plane(this).dot(plane(other));
    }

    @Override
    public Vector<Long> invert() {
      return words(plane(this).invert());
    }

    @Override
    public Vector<Long> runningProducts() {
      return words(plane(this).runningProducts());
    }

    @Override
    public Vector<Long> times(Vector<Long> other, int from, int to) {
      return words(plane(this).times(plane(other), from, to));
    }

    @Override
    public Vector<Long> valuesOf(Vector<Long> coefficients) {
      return words(plane(this).valuesOf(plane(coefficients)));
    }

    @Override
    public Vector<Long> powerSums(Vector<Long> scales, int count) {
      return words(plane(this).powerSums(plane(scales), count));
    }

    @Override
    public Vector<Long> gapProducts(Vector<Long> nodes) {
      return words(plane(this).gapProducts(plane(nodes)));
    }

    @Override
    public Vector<Long> numerators(Vector<Long> nodes, Vector<Long> scales) {
      return words(plane(this).numerators(plane(nodes), plane(scales)));
    }
  }
}
