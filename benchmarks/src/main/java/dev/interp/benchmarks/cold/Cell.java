package dev.interp.benchmarks.cold;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;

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

  /** Returns the first, and so the smallest, cell of each call in each field. */
  public static List<Cell> firstOfEachCall(List<Cell> cells) {
    Set<String> seen = new HashSet<>();
    return cells.stream().filter(cell -> seen.add(cell.call + cell.stage.group())).toList();
  }

  /** The text that a pattern is tried on. */
  public String name() {
    return call + ", " + stage;
  }
}
