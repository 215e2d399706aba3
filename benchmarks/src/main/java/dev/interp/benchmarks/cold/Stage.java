package dev.interp.benchmarks.cold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.interp.benchmarks.Blobs;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Results;
import dev.interp.benchmarks.peers.BlobLoops;
import dev.interp.benchmarks.peers.ByteTables;
import dev.interp.benchmarks.peers.IntegerLoops;
import dev.interp.benchmarks.peers.Ntt;
import dev.interp.benchmarks.peers.PlainAdditive;
import dev.interp.field.Rational;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the cells of one field and size share: operands, declarations, and a folder. */
public final class Stage {
  private static final String HEADER =
      """
      import dev.interp.benchmarks.Blobs;
      import dev.interp.benchmarks.cold.Probe;
      import dev.interp.benchmarks.peers.*;
      import dev.interp.field.*;
      import dev.interp.method.*;
      import dev.interp.poly.*;
      import dev.interp.shard.*;
      import java.math.*;
      import java.nio.*;
      import java.security.SecureRandom;
      import java.util.*;
      """;

  /**
   * The call has a class of its own, so that verifying it loads nothing before the clock starts.
   */
  private static final String PROGRAM =
      """
      class %s extends %s {
        public static void main(String[] arguments) throws Exception {
          System.out.println(Arrays.toString(run(arguments[0])));
        }

        static long[] run(String folder) throws Exception {
          open(folder%s);
          %s
          long start = System.nanoTime();
          return outcome(start, new Object() { Object call() { %s } }.call());
        }
      }
      """;

  private static final List<Class<?>> PEERS =
      List.of(
          Ntt.class,
          ByteTables.class,
          PlainAdditive.class,
          BlobLoops.class,
          IntegerLoops.class,
          Blobs.class);

  private final String group;
  private final String size;
  private final String plainLoops;
  private final Map<String, Operand> operands = new LinkedHashMap<>();
  private final Map<String, Supplier<String>> declarations = new LinkedHashMap<>();

  /** A variable of the programs, with the expression that reads it on each side. */
  private record Operand(String ours, String plain, Supplier<List<?>> contents) {}

  /** Takes the source of a class {@code Plain} that extends {@link Probe}. */
  Stage(String group, String size, String plainLoops) {
    this.group = group;
    this.size = size;
    this.plainLoops = plainLoops;
  }

  /** The row of the summary that the cells count towards: a field, or shards. */
  public String group() {
    return group;
  }

  public String size() {
    return size;
  }

  @Override
  public String toString() {
    return size + ", " + group;
  }

  /** In the two expressions that read the operand, {@code %s} stands for its file. */
  void operand(String name, String ours, String plain, Supplier<List<?>> contents) {
    String file = '"' + name + '"';
    operands.put(name, new Operand(ours.replace("%s", file), plain.replace("%s", file), contents));
  }

  void operand(String name, String reader, Supplier<List<?>> contents) {
    operand(name, reader, reader, contents);
  }

  void declare(String className, Supplier<String> declaration) {
    declarations.put(className, declaration);
  }

  /**
   * Returns the folder with all that these cells use. The programs of the i-th are the classes
   * {@code Ours}i and {@code Plain}i, and take the folder as their argument.
   */
  public Path build(List<Cell> cells) {
    StringBuilder programs = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      programs.append(program("Ours" + i, "Probe", cells.get(i).ours(), Operand::ours));
      programs.append(program("Plain" + i, "Plain", cells.get(i).plain(), Operand::plain));
    }
    String text = programs.toString();
    String source = HEADER + text + plainLoops;
    return Kernels.compiled(
        "first-" + UUID.nameUUIDFromBytes((group + size + source).getBytes(UTF_8)),
        () -> used(declarations, text).map(e -> e.getValue().get() + "\n").collect(joining()),
        annotation -> source + annotation + " class Member {}",
        folder ->
            used(operands, text).forEach(e -> write(folder.resolve(e.getKey()), e.getValue())));
  }

  private String program(
      String name, String parent, String call, Function<Operand, String> reader) {
    return PROGRAM.formatted(
        name,
        parent,
        PEERS.stream()
            .filter(peer -> mentions(call, peer.getSimpleName()))
            .map(peer -> ", \"" + peer.getName() + '"')
            .collect(joining()),
        used(operands, call)
            .map(e -> "var " + e.getKey() + " = " + reader.apply(e.getValue()) + ";")
            .collect(joining(" ")),
        call.endsWith(";") ? call : "return " + call + ";");
  }

  private static <V> Stream<Map.Entry<String, V>> used(Map<String, V> named, String text) {
    return named.entrySet().stream().filter(entry -> mentions(text, entry.getKey()));
  }

  static boolean mentions(String text, String word) {
    return Pattern.compile("(?<![.\\w])" + word + "\\b").matcher(text).find();
  }

  private static void write(Path file, Operand operand) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      for (Object element : operand.contents().get()) {
        write(out, element);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(OutputStream out, Object element) throws IOException {
    if (element instanceof Rational fraction) {
      write(out, fraction.numerator());
      write(out, fraction.denominator());
    } else if (element instanceof BigInteger integer) {
      write(out, integer.toByteArray());
    } else if (element instanceof byte[] string) {
      out.write(Results.bytes(string.length));
      out.write(string);
    } else {
      out.write(Results.bytes(((Number) element).longValue()));
    }
  }
}
