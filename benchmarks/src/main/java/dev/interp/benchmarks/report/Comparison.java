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
        .min(Comparator.comparingDouble(ratio -> ratio.times().orElse(Double.MAX_VALUE)));
  }

  /** Returns the peers that are neither the fastest in Java nor the fastest native one. */
  List<Ratio> others() {
    return ratios.stream()
        .filter(r -> r.kind() == Kind.OWN || !fastest(r.kind()).orElseThrow().equals(r))
        .toList();
  }
}
