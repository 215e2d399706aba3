package dev.interp.processor.emit;

import com.palantir.javapoet.JavaFile;
import dev.interp.field.Rational;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Identity;
import dev.interp.processor.plan.CarryLess;
import dev.interp.processor.plan.LimbArithmetic;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.Planner;
import dev.interp.processor.plan.WordArithmetic;
import java.math.BigInteger;
import java.util.HexFormat;

/** Plans a declaration and writes its class. The same declaration always gives the same bytes. */
public final class ClassWriter {
  private ClassWriter() {}

  /** Returns the class of a declaration. */
  public static GeneratedClass write(Declaration<?> declaration) {
    Plan<?> plan = Planner.plan(declaration);
    Identity identity = declaration.identity();
    Members members = new Members(identity.className());
    addMembers(backend(plan, members));
    // An import of java.lang.Math outranks a class named Math in the same package.
    JavaFile file =
        JavaFile.builder(identity.packageName(), members.toClass(Summary.of(plan)))
            .skipJavaLangImports(false)
            .build();
    String header = GeneratedClass.HEADER + commentText(identity.sourceName()) + ". Do not edit.\n";
    return new GeneratedClass(identity.packageName(), identity.className(), ascii(header + file));
  }

  private static Backend<?> backend(Plan<?> plan, Members members) {
    if (plan.arithmetic() instanceof CarryLess binary
        && plan.declaration().domain() instanceof Domain.Binary) {
      return new BinaryBackend(plan.withElements(Long.class), binary, members);
    }
    if (plan.arithmetic() instanceof WordArithmetic word) {
      return new WordPrimeBackend(plan.withElements(Long.class), word, members);
    }
    if (plan.arithmetic() instanceof LimbArithmetic limbs) {
      return new LimbBackend(plan.withElements(BigInteger.class), limbs, members);
    }
    return new RationalBackend(plan.withElements(Rational.class), members);
  }

  private static <E> void addMembers(Backend<E> backend) {
    backend.addModulus();
    backend.plan.evaluation().ifPresent(part -> new PolyMembers<>(backend, part).add());
    backend.plan.nodes().ifPresent(part -> new NodeMembers<>(backend, part).add());
  }

  /** Keeps text inside a line comment: javac reads Unicode escapes even there. */
  private static String commentText(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        safe.append("\\\\");
      } else if (Character.isISOControl(c)) {
        safe.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Makes the source mean the same in whatever encoding javac assumes. */
  private static String ascii(String source) {
    StringBuilder escaped = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c > Byte.MAX_VALUE) {
        escaped.append(source, copied, i).append("\\u").append(HexFormat.of().toHexDigits(c));
        copied = i + 1;
      }
    }
    return copied == 0 ? source : escaped.append(source, copied, source.length()).toString();
  }
}
