package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Row.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A measured row: the nanoseconds of Interp's call, and its speed beside each peer. */
record Comparison(Row row, double nanos, List<Ratio> ratios) {
  /** Interp's speed as a multiple of a peer's, which is absent if the peer is missing. */
  record Ratio(String peer, Kind kind, OptionalDouble times) {}

  /** Returns the fastest peer of a kind; a missing one only if there is no other. */
  Optional<Ratio> fastest(Kind kind) {
    return ratios.stream()
        .filter(ratio -> ratio.kind() == kind)
        .min(Comparator.comparingDouble(ratio -> ratio.times().orElse(Double.POSITIVE_INFINITY)));
  }

  /** Returns the peers that are neither the fastest in Java nor the fastest native one. */
  List<Ratio> others() {
    return ratios.stream()
        .filter(r -> r.kind() == Kind.OWN || !fastest(r.kind()).orElseThrow().equals(r))
        .toList();
  }

  /** Returns the row's goal and how it fared, or nothing if it has none. */
  String verdict() {
    return row.goal().map(this::verdict).orElse("");
  }

  private String verdict(Row.Goal goal) {
    OptionalDouble must = times(goal.mustKind());
    OptionalDouble aim = times(goal.aimKind());
    return ("must " + Units.times(goal.must()) + ", aim " + Units.times(goal.aim()))
        + (goal.aimKind() == Kind.OWN ? " Interp's own: " : ": ")
        + (must.isEmpty() || aim.isEmpty()
            ? "no peer"
            : Report.verdict(must.getAsDouble() >= goal.must(), aim.getAsDouble() >= goal.aim()));
  }

  private OptionalDouble times(Kind kind) {
    return fastest(kind).map(Ratio::times).orElse(OptionalDouble.empty());
  }
}
