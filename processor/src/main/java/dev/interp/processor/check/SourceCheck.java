package dev.interp.processor.check;

import dev.interp.grammar.parse.SourceParser;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Definition;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Expression.Name;
import dev.interp.grammar.tree.FieldClause;
import dev.interp.grammar.tree.Nodes;
import dev.interp.grammar.tree.Statement;
import dev.interp.processor.check.expression.Assertions;
import dev.interp.processor.check.expression.Constants;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.points.NodeLists;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.check.report.Reporter;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.model.CheckedSource;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Identity;
import dev.interp.processor.model.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes one source's statements through the checks: names, constants, declarations, assertions. */
final class SourceCheck {
  /** In a run that is past a limit, larger declarations skip their slow checks. */
  private static final double QUICK_SHARE = 0.01;

  private final Context context;
  private final Reporter reporter;
  private final DataFiles files;
  private final Domains domains;
  private final ClassRegistry classes;
  private final List<Statement.PackageName> packages = new ArrayList<>();
  private final List<Statement.Named> named = new ArrayList<>();
  private final List<Statement.Assertion> assertions = new ArrayList<>();

  SourceCheck(Context context, DataFiles files) {
    this.context = context;
    this.files = files;
    reporter = context.reporter;
    domains = new Domains(context);
    classes = new ClassRegistry(reporter.diagnostics);
    for (Statement statement : SourceParser.statements(reporter.source, reporter.diagnostics)) {
      if (statement instanceof Statement.PackageName packageName) {
        packages.add(packageName);
      } else if (statement instanceof Statement.Named declaring) {
        declare(declaring);
      } else {
        assertions.add((Statement.Assertion) statement);
      }
    }
  }

  private void declare(Statement.Named statement) {
    Name name = statement.name();
    Optional<Statement.Named> earlier = context.names.declare(statement);
    if (earlier.isEmpty()) {
      named.add(statement);
    } else if (!reporter.diagnostics.isFull()) {
      reporter.error(
          Tag.DUPLICATE_NAME,
          name.offset(),
          "'"
              + name.text()
              + "' is already declared at "
              + reporter.describe(earlier.get().name().offset()));
    }
  }

  CheckedSource run(String defaultPackage) {
    Optional<String> packageName = reporter.attempt(() -> packageName(defaultPackage));
    Constants constants = new Constants(context);
    for (Statement.Named statement : named) {
      if (statement instanceof Statement.Constant constant) {
        constants.evaluate(constant);
      }
    }
    List<Draft> drafts = new ArrayList<>();
    for (Statement.Named statement : named) {
      draft(statement, packageName.orElse("")).ifPresent(drafts::add);
    }
    Map<String, Declaration<?>> sound = finish(drafts);
    Assertions checker = new Assertions(context, sound);
    assertions.forEach(checker::check);
    sound.keySet().removeAll(checker.discredited());
    return new CheckedSource(
        packageName.isPresent() ? List.copyOf(sound.values()) : List.of(),
        named.stream().map(this::symbol).toList());
  }

  private Symbol symbol(Statement.Named statement) {
    Symbol.Kind kind = Symbol.Kind.BROKEN;
    if (statement instanceof Statement.Constant) {
      kind = Symbol.Kind.CONSTANT;
    } else if (statement instanceof Statement.Poly) {
      kind = Symbol.Kind.POLY;
    } else if (statement instanceof Statement.Basis) {
      kind = Symbol.Kind.BASIS;
    } else if (statement instanceof Statement.Field) {
      kind = Symbol.Kind.FIELD;
    }
    Name name = statement.name();
    Span span = new Span(name.offset(), name.offset() + name.text().length());
    return new Symbol(kind, name.text(), span, statement.span(), context.names.defined(name));
  }

  private String packageName(String fallback) {
    if (packages.size() > 1) {
      throw new Refusal(
          Tag.BAD_PACKAGE,
          packages.get(1).offset(),
          "the package is already given at " + reporter.describe(packages.get(0).offset()));
    }
    String name = packages.isEmpty() ? fallback : packages.get(0).name();
    if (!ClassNames.isPackageName(name)) {
      throw new Refusal(
          Tag.BAD_PACKAGE,
          packages.isEmpty() ? 0 : packages.get(0).offset(),
          "Java does not allow the package '"
              + name
              + "': each part must be an identifier and no"
              + " Java keyword, and the first may not be 'java'");
    }
    return name;
  }

  private Optional<Draft> draft(Statement.Named statement, String packageName) {
    int offset = statement.name().offset();
    if (statement instanceof Statement.Poly poly) {
      return reporter.attemptStatement(
          offset,
          () ->
              drafter(poly, poly.field(), identity(poly.name(), packageName, poly.isPrivate()))
                  .poly(poly, files));
    } else if (statement instanceof Statement.Basis basis) {
      return reporter.attemptStatement(
          offset,
          () ->
              drafter(basis, basis.field(), identity(basis.name(), packageName, basis.isPrivate()))
                  .basis(basis));
    } else if (statement instanceof Statement.Field field) {
      Identity identity = identity(field.name(), packageName, field.isPrivate());
      return reporter.attemptStatement(
          offset, () -> new FieldCheck(context, domains, field).draft(identity));
    }
    return Optional.empty();
  }

  private Drafter<?> drafter(Statement.Named statement, FieldClause field, Identity identity) {
    Optional<Domain<?>> domain = reporter.attempt(() -> domains.of(field));
    if (domain.isEmpty()) {
      checkListsWithoutField(statement);
    }
    return new Drafter<>(
        context,
        new Mapping<>(Reporter.required(domain), context.budget),
        identity,
        statement.name().offset());
  }

  private Identity identity(Name name, String packageName, boolean isPrivate) {
    Source source = reporter.source;
    String className = ClassNames.of(name.text());
    Identity identity =
        new Identity(
            name.text(),
            packageName,
            className,
            source.fileName(),
            source.at(name.offset()),
            isPrivate);
    if (ClassNames.isClassName(className)) {
      classes.register(identity);
    } else {
      reporter.error(
          Tag.BAD_NAME,
          name.offset(),
          "'" + name.text() + "' gives no name for a Java class; start it with a letter");
    }
    return identity;
  }

  /** An empty list, an unknown name or a division by 0 is wrong in any field. */
  private void checkListsWithoutField(Statement.Named statement) {
    if (statement instanceof Statement.Basis basis) {
      checkList(basis.nodes());
      basis.targets().ifPresent(this::checkList);
    } else if (statement instanceof Statement.Poly poly) {
      if (poly.definition() instanceof Definition.Values values) {
        checkList(values.values());
      } else if (poly.definition() instanceof Definition.Through through) {
        checkList(new Nodes.Listed(through.offset(), through.xs()));
        through.ys().forEach(this::checkNumber);
      }
    }
  }

  private void checkList(Nodes nodes) {
    if (nodes instanceof Nodes.Listed listed) {
      if (listed.items().isEmpty()) {
        throw NodeLists.empty(listed.offset());
      }
      listed.items().forEach(this::checkNumber);
    }
  }

  private void checkNumber(Expression expression) {
    reporter.attempt(() -> context.number(expression));
  }

  private Map<String, Declaration<?>> finish(List<Draft> drafts) {
    boolean pastLimit = reporter.diagnostics.has(Tag.LIMIT_EXCEEDED);
    Map<String, Declaration<?>> sound = new LinkedHashMap<>();
    for (Draft draft : drafts) {
      if (!pastLimit || draft.share() <= QUICK_SHARE) {
        reporter
            .attemptStatement(draft.offset(), draft.finish())
            .ifPresent(declaration -> sound.put(declaration.identity().name(), declaration));
      }
    }
    return sound;
  }
}
