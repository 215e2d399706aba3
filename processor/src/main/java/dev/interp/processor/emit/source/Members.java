package dev.interp.processor.emit.source;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.interp.processor.program.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/**
 * Collects the members of a class. Private members are only offered, by name, and one is written
 * when other code mentions it. So a class holds nothing that it does not use. The first offer of a
 * name counts.
 */
public final class Members {
  /** A string or a comment, or else a name, with what follows it if that is a call. */
  private static final Pattern MENTION =
      Pattern.compile(
          "\"[^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+\"|//.*|(?<![\\w.])(Math\\.multiplyHigh|\\w+)(\\(\\))?");

  private static final int RELEASE_WITH_MULTIPLY_HIGH = 9;

  private final String className;
  private final String element;
  final boolean standalone;
  private final Map<String, JavaMethod> templates = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<String, Runnable> offers = new HashMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Deque<Runnable> wanted = new ArrayDeque<>();
  private final Map<String, Program> programs = new HashMap<>();
  private final List<FieldSpec> fields = new ArrayList<>();
  private final List<FieldSpec> kept = new ArrayList<>();
  private final List<MethodSpec> methods = new ArrayList<>();
  private final List<TypeSpec> nested = new ArrayList<>();

  /** Takes the Java type of an element, for which text says {@code E}. */
  public Members(String className, String element, boolean standalone) {
    this.className = className;
    this.element = element;
    this.standalone = standalone;
  }

  /** Makes the methods of a template available. */
  public void use(Class<?> template) {
    for (Template.Member member : Template.of(template.getName()).members()) {
      JavaMethod method = JavaMethod.parse(member.comment() + member.declaration());
      if (member.isPublic()) {
        mentioned.add(member.name());
      }
      templates.merge(member.name(), method, (old, next) -> next.body().isEmpty() ? old : next);
    }
  }

  /** Offers the methods of a template, which then outrank all others of their names. */
  public void prefer(Class<?> template) {
    for (Template.Member member : Template.of(template.getName()).members()) {
      if (!member.isSupplied()) {
        offer(member.comment() + member.declaration());
      }
    }
  }

  /** Returns a method of a template. */
  public JavaMethod template(String name) {
    return java.util.Objects.requireNonNull(templates.get(name), name);
  }

  /** Writes other text for the name of a method, or for a whole call such as {@code size()}. */
  public void alias(String mention, Object text) {
    aliases.put(mention, text.toString());
  }

  /** Keeps to what this release of Java has. */
  public void target(int release) {
    if (release < RELEASE_WITH_MULTIPLY_HIGH) {
      alias("Math.multiplyHigh", "multiplyHigh");
    }
  }

  /** Offers a private method. */
  public void offer(String source) {
    JavaMethod method = JavaMethod.parse(source);
    offers.putIfAbsent(method.name(), () -> addPrivate(method));
  }

  /** Offers a template's method with another body. */
  public void supply(String name, Supplier<String> body) {
    offers.putIfAbsent(name, () -> addPrivate(template(name).withBody(body.get())));
  }

  /** Offers a private constant. */
  void offerField(String name, String type, Supplier<CodeBlock> value) {
    offers.putIfAbsent(
        name, () -> fields.add(field(type, name, PRIVATE, FINAL).initializer(value.get()).build()));
  }

  /** Offers a table that is made when the class loads, from its literals alone. */
  public void eager(String table, String value) {
    String constant = constantName(table);
    alias(table + "Table()", constant);
    offers.putIfAbsent(
        constant,
        () -> kept.add(field("E[]", constant, PRIVATE, FINAL).initializer(code(value)).build()));
  }

  static String constantName(String table) {
    return table.replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT) + "S";
  }

  /** Offers a method that makes an object on first use, and keeps it. */
  public void lazy(String name, String type, Supplier<String> value) {
    lazyCode(name, type, () -> code(value.get()));
  }

  void lazyCode(String name, String type, Supplier<CodeBlock> value) {
    offers.putIfAbsent(
        name, () -> methods.add(keeper(name, type, value.get()).addModifiers(PRIVATE).build()));
  }

  /** Adds a public method of that kind. */
  public void addLazy(String name, String type, String value, String summary) {
    methods.add(
        keeper(name, type, code(value)).addJavadoc("$L\n", summary).addModifiers(PUBLIC).build());
  }

  /** No initializer makes the object, since a class whose initializer fails stays broken. */
  private MethodSpec.Builder keeper(String name, String type, CodeBlock value) {
    kept.add(field(type, name, PRIVATE, VOLATILE).build());
    return MethodSpec.methodBuilder(name)
        .addModifiers(STATIC)
        .returns(JavaMethod.type(resolve(type)))
        .beginControlFlow("if ($L == null)", name)
        .addCode("$L = $L;\n", name, value)
        .endControlFlow()
        .addStatement("return $L", name);
  }

  /** Returns the text of a method's program, and remembers it among the {@link #programs}. */
  public String text(String method, Program program) {
    programs.put(method, program);
    return ProgramText.of(program);
  }

  public void addConstant(String type, String name, Object value, String summary) {
    fields.add(
        field(type, name, PUBLIC, FINAL)
            .addJavadoc("$L\n", summary)
            .initializer(code(value.toString()))
            .build());
  }

  public void addPublic(JavaMethod method) {
    add(method, PUBLIC, STATIC);
  }

  public void addPrivate(JavaMethod method) {
    add(method, PRIVATE, STATIC);
  }

  private void add(JavaMethod method, Modifier... modifiers) {
    methods.add(spec(method).addModifiers(modifiers).build());
  }

  /** Returns a method without modifiers, for a nested class. */
  public MethodSpec.Builder spec(JavaMethod method) {
    return method.toSpec(this::resolve, !standalone);
  }

  /** Returns the name for a nested class, which Java forbids to be that of the class around it. */
  public String nestedName(String name) {
    return name.equals(className) ? name + "_" : name;
  }

  /** Offers a nested class. */
  public void offerClass(String name, Supplier<TypeSpec.Builder> type) {
    offers.putIfAbsent(name, () -> nested.add(type.get().addModifiers(STATIC, FINAL).build()));
  }

  private FieldSpec.Builder field(String type, String name, Modifier access, Modifier kind) {
    return FieldSpec.builder(JavaMethod.type(resolve(type)), name, access, STATIC, kind);
  }

  CodeBlock code(String text) {
    return JavaMethod.code(resolve(text), !standalone);
  }

  private String resolve(String text) {
    return MENTION
        .matcher(text)
        .replaceAll(
            found -> {
              String name = found.group(1);
              boolean call = found.group(2) != null || text.startsWith("(", found.end());
              String alias = call ? aliases.get(found.group()) : null;
              if (alias != null) {
                mention(alias);
                return Matcher.quoteReplacement(resolve(alias));
              }
              if (name != null && (call || Character.isUpperCase(name.charAt(0)))) {
                mention(name);
              }
              return "E".equals(name) ? element : "$0";
            });
  }

  private void mention(String name) {
    JavaMethod method = templates.get(name);
    if (!mentioned.add(name)) {
      return;
    }
    Runnable offer = offers.get(name);
    if (offer != null) {
      wanted.add(offer);
    } else if (method != null && !method.body().isEmpty()) {
      wanted.add(() -> addPrivate(method));
    }
  }

  /** Returns every program in the class, by the name of its method. */
  public Map<String, Program> programs() {
    writeWanted();
    return programs;
  }

  /** Returns every method in the class. */
  public List<MethodSpec> methods() {
    writeWanted();
    return methods;
  }

  private void writeWanted() {
    while (!wanted.isEmpty()) {
      wanted.remove().run();
    }
  }

  public TypeSpec toClass(String summary, boolean isPrivate) {
    writeWanted();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(className)
            .addJavadoc("$L\n", summary)
            .addModifiers(isPrivate ? new Modifier[] {FINAL} : new Modifier[] {PUBLIC, FINAL})
            .addFields(fields)
            .addFields(kept)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
            .addMethods(methods)
            .addTypes(nested);
    return (standalone
            ? type.alwaysQualify(JavaMethod.KNOWN.keySet().toArray(String[]::new))
            : type)
        .build();
  }
}
