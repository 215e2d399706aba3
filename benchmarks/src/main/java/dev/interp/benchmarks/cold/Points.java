package dev.interp.benchmarks.cold;

import static java.util.stream.Collectors.joining;

import dev.interp.benchmarks.FieldCase;
import dev.interp.benchmarks.Inputs;
import dev.interp.field.Field;
import dev.interp.method.Weights;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The operands of a stage with n nodes and n targets, which Interp's library computes when a cell
 * first needs them.
 *
 * @param <E> the type of the elements
 */
final class Points<E> {
  private static final int BOUND = 543_210_987;

  private final Kind<E> kind;
  private final Field<E> field;
  private final Form form;
  private final int n;
  private final Stage stage;
  private final Map<String, List<E>> known = new HashMap<>();
  private final Map<String, Supplier<List<E>>> recipes = new HashMap<>();

  /** Who takes the operands, and how the nodes lie. */
  enum Form {
    /** The library, which takes lists in most fields, on scattered nodes. */
    LIBRARY(""),
    SCATTERED(", scattered"),
    /** The nodes are 1 to n, and the targets go on to 2n. */
    RANGE(", range");

    private final String label;

    Form(String label) {
      this.label = label;
    }
  }

  private Points(Kind<E> kind, Form form, int n) {
    this.kind = kind;
    this.form = form;
    this.n = n;
    field = kind.field();
    stage = new Stage(kind.subject().name(), Inputs.count(n) + form.label, kind.plainLoops());
  }

  static <E> Stage stage(Kind<E> kind, Form form, int n) {
    Points<E> points = new Points<>(kind, form, n);
    points.addOperands();
    points.addDeclarations();
    return points.stage;
  }

  private void addOperands() {
    stage.operand("n", "" + n, List::of);
    stage.operand("bound", "" + BOUND, List::of);
    // The nodes, the targets, and one point that is neither.
    recipes.put("drawn", this::drawn);
    array("every", () -> get("drawn").subList(0, 2 * n));
    array("xs", () -> get("every").subList(0, n));
    array("ts", () -> get("every").subList(n, 2 * n));
    array("ws", () -> Weights.of(field, get("xs")));
    array("everyWeight", () -> Weights.of(field, get("every")));
    array("ys", () -> kind.subject().elements(n, new Random(2)));
    array("cs", () -> Poly.interpolate(field, get("xs"), get("ys")).coefficients());
    array("half", () -> get("ts").subList(0, n / 2));
    recipes.put("everyValue", () -> Poly.of(field, get("cs")).evaluateAll(get("every")));
    array("present", () -> shuffled("every").subList(0, n));
    array("absent", () -> shuffled("every").subList(n, 2 * n));
    array("known", () -> shuffled("everyValue").subList(0, n));
    array("received", this::received);
    array("out", () -> Collections.nCopies(n, field.zero()));
    array("everyOut", () -> Collections.nCopies(2 * n, field.zero()));
    array("pair", () -> Collections.nCopies(2, field.zero()));
    element("x", () -> get("drawn").get(2 * n));
    element("y", () -> get("ys").get(0));
    element("one", field::one);
    element("ratio", () -> kind.numbered(kind.isBinary() ? 2 : 5));
  }

  private void addDeclarations() {
    FieldCase<E> subject = kind.subject();
    stage.declare(
        "F",
        () ->
            ("basis f " + subject.clause())
                + (form == Form.RANGE
                    ? " on 1.." + n + " at " + (n + 1) + ".." + 2 * n
                    : " on " + subject.text(get("xs")) + " at " + subject.text(get("ts"))));
    stage.declare(
        "G",
        () ->
            IntStream.range(0, n)
                .mapToObj(
                    i ->
                        "("
                            + field.format(get("xs").get(i))
                            + ", "
                            + field.format(get("ys").get(i))
                            + ")")
                .collect(joining(", ", "poly g " + subject.clause() + " through <", ">")));
    stage.declare("Z", () -> "field z " + subject.clause());
  }

  private List<E> drawn() {
    List<E> drawn = new ArrayList<>(kind.subject().distinct(2 * n + 1, new Random(1)));
    if (form == Form.RANGE) {
      Set<E> rest = new LinkedHashSet<>(drawn);
      for (int i = 0; i < 2 * n; i++) {
        drawn.set(i, kind.numbered(i + 1));
        rest.remove(drawn.get(i));
      }
      drawn.set(2 * n, rest.iterator().next());
    }
    return drawn;
  }

  private List<E> shuffled(String name) {
    List<E> elements = new ArrayList<>(get(name));
    Collections.shuffle(elements, new Random(3));
    return elements;
  }

  /** One value in 64 is wrong. */
  private List<E> received() {
    List<E> values = new ArrayList<>(get("everyValue"));
    for (int i = 1; i < values.size(); i += 64) {
      values.set(i, field.add(values.get(i), field.one()));
    }
    return values;
  }

  private List<E> get(String name) {
    List<E> elements = known.get(name);
    if (elements == null) {
      elements = Objects.requireNonNull(recipes.get(name)).get();
      known.put(name, elements);
    }
    return elements;
  }

  private void array(String name, Supplier<List<E>> recipe) {
    recipes.put(name, recipe);
    String ours = kind.reader(true);
    boolean listed = form == Form.LIBRARY && !kind.isWordPrime();
    stage.operand(name, listed ? "list(" + ours + ")" : ours, kind.reader(false), () -> get(name));
  }

  private void element(String name, Supplier<E> recipe) {
    stage.operand(
        name, kind.reader(true) + "[0]", kind.reader(false) + "[0]", () -> List.of(recipe.get()));
  }
}
