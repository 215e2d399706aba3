package dev.interp.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One piece of work, done by Interp and by its peers, which must all give the same results.
 *
 * @param calls the calls of the measured member in one run of a task
 * @param headline whether the README and the chart show the row
 */
public record Row(
    String work,
    Side.InJmh ours,
    List<Peer> peers,
    int calls,
    boolean headline,
    Optional<Goal> goal) {
  /** What a peer is an alternative in. */
  public enum Kind {
    JAVA,
    NATIVE,
    /** Another of Interp's own calls. */
    OWN
  }

  /**
   * The speed that a row must reach, and the one that it aims at, beside the fastest peer of a
   * kind.
   */
  public record Goal(Kind mustKind, double must, Kind aimKind, double aim) {}

  /** Another way to do the work. */
  public record Peer(String name, Kind kind, Side side) {}

  public static Row of(String work, Side.InJmh ours) {
    return new Row(work, ours, List.of(), 1, false, Optional.empty());
  }

  public Row beside(String name, Side.InJmh side) {
    return beside(new Peer(name, Kind.JAVA, side));
  }

  public Row beside(Side.Library library, Supplier<byte[]> problem, String... operations) {
    Side side = new Side.InProgram(library, List.of(operations), problem, ours);
    return beside(new Peer(library.title, Kind.NATIVE, side));
  }

  public Row beside(Peer peer) {
    return new Row(
        work, ours, Stream.concat(peers.stream(), Stream.of(peer)).toList(), calls, headline, goal);
  }

  public Row besideOwn(String name, Side.InJmh side) {
    return beside(new Peer(name, Kind.OWN, side));
  }

  /** Marks tasks that call a function of one argument {@link Inputs#CALLS} times. */
  public Row perCall() {
    return new Row(work, ours, peers, Inputs.CALLS, headline, goal);
  }

  public Row headline(boolean shown) {
    return new Row(work, ours, peers, calls, shown, goal);
  }

  public Row goal(Kind kind, double must, double aim) {
    return goal(new Goal(kind, must, kind, aim));
  }

  public Row goal(Goal wanted) {
    return new Row(work, ours, peers, calls, headline, Optional.of(wanted));
  }

  /** Returns Interp's side for 0, and the peers' from 1 on. */
  public Side side(int index) {
    return index == 0 ? ours : peers.get(index - 1).side();
  }
}
