package dev.interp.processor.annotation;

import dev.interp.field.BigFp;
import dev.interp.field.Fp;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.ClassNames;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Identity;
import dev.interp.processor.model.Points;
import dev.interp.processor.model.PolyDeclaration;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks {@code @Interpolate(modulus = ..., x = ..., y = ...)}, in terms of those members. */
final class ArrayForm {
  private final Site site;
  private final Diagnostics diagnostics;
  private final List<Long> xs;
  private final List<Long> ys;

  private ArrayForm(Site site, Diagnostics diagnostics) {
    this.site = site;
    this.diagnostics = diagnostics;
    xs = site.numbers("x");
    ys = site.numbers("y");
  }

  static List<Declaration<?>> check(Site site, Diagnostics diagnostics) {
    return new ArrayForm(site, diagnostics).declarations();
  }

  private List<Declaration<?>> declarations() {
    int before = diagnostics.count();
    Optional<Identity> identity = identity();
    Optional<Domain.WordPrime> domain = domain();
    checkLengths();
    domain.ifPresent(this::checkNodes);
    if (diagnostics.count() > before) {
      return List.of();
    }
    Fp fp = domain.orElseThrow().fp();
    List<Long> nodes = xs.stream().map(fp::reduce).toList();
    List<Long> values = ys.stream().map(fp::reduce).toList();
    return List.of(
        site.has("y")
            ? PolyDeclaration.through(
                identity.orElseThrow(), domain.orElseThrow(), new Points<>(nodes, values))
            : new BasisDeclaration<>(
                identity.orElseThrow(), domain.orElseThrow(), nodes, List.of(), nodes.size() - 1));
  }

  private Optional<Identity> identity() {
    if (site.isOnPackage() && !site.has("name")) {
      diagnostics.error(Tag.BAD_ANNOTATION, "on a package, x needs name = \"...\" for its class");
      return Optional.empty();
    }
    String suffix = site.has("y") ? "Poly" : "Basis";
    String name = site.text("name").orElse(site.element().getSimpleName() + suffix);
    String className = ClassNames.of(name);
    if (!ClassNames.isClassName(className)) {
      diagnostics.error(
          Tag.BAD_NAME, "name = \"" + name + "\" does not give the simple name of a Java class");
      return Optional.empty();
    }
    Source source = Source.of(site.label(), name);
    return Optional.of(
        new Identity(name, site.packageName(), className, site.label(), source.at(0)));
  }

  private Optional<Domain.WordPrime> domain() {
    if (!site.has("modulus")) {
      diagnostics.error(Tag.BAD_ANNOTATION, "modulus is missing; give a prime such as 998244353");
      return Optional.empty();
    }
    long modulus = site.numbers("modulus").get(0);
    String unsigned = Long.toUnsignedString(modulus);
    if (!BigFp.isPrime(new BigInteger(unsigned))) {
      String reading = modulus < 0 ? ", read as the unsigned " + unsigned + "," : "";
      diagnostics.error(Tag.COMPOSITE_MODULUS, "modulus = " + modulus + reading + " is not prime");
      return Optional.empty();
    }
    return Optional.of(new Domain.WordPrime(Fp.of(modulus)));
  }

  private void checkLengths() {
    if (xs.isEmpty()) {
      diagnostics.error(
          Tag.NO_POINTS,
          "x is " + (site.has("x") ? "empty" : "missing") + "; give at least one node");
    } else if (site.has("y") && ys.size() != xs.size()) {
      diagnostics.error(
          Tag.BAD_ANNOTATION,
          "x has length "
              + xs.size()
              + " but y has length "
              + ys.size()
              + "; give one value for each node, or leave y out to declare a basis");
    }
  }

  private void checkNodes(Domain.WordPrime domain) {
    if (xs.size() > domain.nodeLimit()) {
      diagnostics.error(
          Tag.LIMIT_EXCEEDED, "x has " + xs.size() + " nodes; the limit is " + domain.nodeLimit());
      return;
    }
    long modulus = domain.fp().modulus();
    if (Long.compareUnsigned(xs.size(), modulus) > 0) {
      diagnostics.error(
          Tag.TOO_MANY_NODES,
          "x has "
              + xs.size()
              + " nodes, but only "
              + modulus
              + " are distinct "
              + domain.describe());
      return;
    }
    Map<Long, Integer> firstIndex = new HashMap<>();
    for (int i = 0; i < xs.size() && !diagnostics.isFull(); i++) {
      Integer earlier = firstIndex.putIfAbsent(domain.fp().reduce(xs.get(i)), i);
      if (earlier != null) {
        diagnostics.error(
            Tag.DUPLICATE_NODE,
            node(i, modulus)
                + " and "
                + node(earlier, modulus)
                + " are equal "
                + domain.describe());
      }
    }
  }

  private String node(int index, long modulus) {
    long x = xs.get(index);
    return "x[" + index + "] = " + (modulus < 0 ? Long.toUnsignedString(x) : Long.toString(x));
  }
}
