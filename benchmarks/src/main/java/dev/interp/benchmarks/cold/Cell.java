package dev.interp.benchmarks.cold;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * One first call, by Interp and by a plain loop.
 *
 * @param call the method or member
 * @param ours Interp's side: a Java expression, or statements that return, on the stage's operands
 * @param plain the other side, likewise
 */
public record Cell(String call, Stage stage, String ours, String plain) {
  /** Returns all cells, those of a stage together. Nothing is computed until a stage is built. */
  public static List<Cell> all() {
    List<Cell> cells = new ArrayList<>();
    for (Kind<?> kind : Kind.all()) {
      Calls calls = new Calls(kind, cells);
      LibraryCalls.addTo(calls);
      MemberCalls.addTo(calls);
    }
    MemberCalls.addBlobs(new Calls(Kind.blobs(), cells));
    ShardCalls.addTo(cells);
    return cells.stream()
        .collect(groupingBy(Cell::stage, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** The text that a pattern is tried on. */
  public String name() {
    return call + ", " + stage.size() + ", " + stage.group();
  }
}
