package dev.interp.support;

import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.vector.LinearMap;
import dev.interp.method.Recovery;

/** A linear map on a caller's arrays. Within {@link Basis}, every member would have to load it. */
final class PreparedRecovery {
  private PreparedRecovery() {}

  static <E, A> Recovery<A> of(
      ArrayAdapter<E, A> adapter, LinearMap<E> map, int inputs, int outputs) {
    return new Recovery<>() {
      @Override
      public void apply(A values, A out) {
        adapter.apply(map, inputs, values, outputs, out);
      }
    };
  }
}
