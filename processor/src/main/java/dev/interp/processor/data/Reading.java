package dev.interp.processor.data;

import dev.interp.grammar.source.Limits;
import dev.interp.processor.data.Note.Aside;
import dev.interp.processor.data.Note.Misfit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What became of a data file. Outside titles and comments, each number is a cell of x or y, or
 * belongs to something that a note names.
 *
 * @param x the nodes, which a sequence lacks
 * @param y as many values
 * @param separator what divides the cells of a table; program text has none
 */
public record Reading(
    Optional<NamedCells> x, NamedCells y, Optional<Separator> separator, List<Note> notes) {
  /** No field takes so many points, so a reader may stop here. */
  static final int TOO_MANY = Limits.WORD_PRIME_NODES + 1;

  private static final int ASIDES_SHOWN = 3;

  /** Returns the number of points or terms. */
  public int size() {
    return y.cells().size();
  }

  /** Returns where a point or a term starts in the file. */
  public int offset(int index) {
    return x.orElse(y).cells().get(index).offset();
  }

  /** Returns whether the file has a name for x. */
  public boolean isNamed() {
    return x.filter(nodes -> !nodes.name().isEmpty()).isPresent();
  }

  /** Returns the notes of one kind. */
  public <N extends Note> List<N> notes(Class<N> kind) {
    return notes.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns, for example, "x: column 't', y: column 'v'; set aside: column 'id'". */
  public String describe() {
    String used = x.map(nodes -> "x: " + nodes.title() + ", ").orElse("") + "y: " + y.title();
    List<String> asides = notes(Aside.class).stream().map(Aside::what).distinct().toList();
    int shown = Math.min(asides.size(), ASIDES_SHOWN);
    return used
        + (shown == 0 ? "" : "; set aside: " + String.join(", ", asides.subList(0, shown)))
        + (shown == asides.size() ? "" : " and " + (asides.size() - shown) + " more");
  }

  /** Returns the cells of x and y, point by point. */
  Stream<Cell> cells() {
    return x.isEmpty()
        ? y.cells().stream()
        : IntStream.range(0, 2 * size())
            .mapToObj(i -> (i % 2 == 0 ? x.orElseThrow() : y).cells().get(i / 2));
  }

  /** Returns whether every row fits and every cell is a number. */
  boolean isSound() {
    return notes(Misfit.class).isEmpty() && cells().allMatch(Cell::isNumber);
  }

  Reading with(List<? extends Note> more) {
    return new Reading(
        x, y, separator, Stream.<Note>concat(notes.stream(), more.stream()).toList());
  }
}
