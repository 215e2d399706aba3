package dev.interp.processor.model;

import java.util.List;

/**
 * What one source holds, in the order of its text.
 *
 * @param declarations the sound ones; a poly that a failed assertion calls is not among them
 */
public record CheckedSource(List<Declaration<?>> declarations, List<Symbol> symbols) {
  public CheckedSource {
    declarations = List.copyOf(declarations);
    symbols = List.copyOf(symbols);
  }
}
