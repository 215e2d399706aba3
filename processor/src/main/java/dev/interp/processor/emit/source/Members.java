package dev.interp.processor.emit.source;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/**
 * Collects the members of a class. A private member is added by the code that refers to it, once,
 * so a class holds nothing that it does not use.
 */
public final class Members {
  private final String className;
  final boolean standalone;
  private final List<FieldSpec> constants = new ArrayList<>();
  private final List<MethodSpec> methods = new ArrayList<>();
  private final Map<String, FieldSpec> fields = new LinkedHashMap<>();
  private final Map<String, MethodSpec> helpers = new LinkedHashMap<>();
  private final Map<String, TypeSpec> nested = new LinkedHashMap<>();

  public Members(String className, boolean standalone) {
    this.standalone = standalone;
    this.className = className;
  }

  /** Starts a public static method; the first line of its Javadoc is {@code summary}. */
  public static MethodSpec.Builder method(TypeName result, String name, String summary) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n", summary)
        .addModifiers(PUBLIC, STATIC)
        .returns(result);
  }

  /** Starts a private static method from longs to a long. */
  public static MethodSpec.Builder helper(String name, String summary, String... parameters) {
    MethodSpec.Builder helper =
        MethodSpec.methodBuilder(name)
            .addJavadoc("$L\n", summary)
            .addModifiers(PRIVATE, STATIC)
            .returns(TypeName.LONG);
    for (String parameter : parameters) {
      helper.addParameter(TypeName.LONG, parameter);
    }
    return helper;
  }

  public void addConstant(TypeName type, String name, CodeBlock value, String summary) {
    constants.add(
        FieldSpec.builder(type, name, PUBLIC, STATIC, FINAL)
            .addJavadoc("$L\n", summary)
            .initializer(value)
            .build());
  }

  public void add(MethodSpec.Builder method) {
    methods.add(method.build());
  }

  public boolean hasField(String name) {
    return fields.containsKey(name);
  }

  /** Returns a reference to a private constant. */
  public CodeBlock field(TypeName type, String name, CodeBlock value) {
    fields.putIfAbsent(
        name, FieldSpec.builder(type, name, PRIVATE, STATIC, FINAL).initializer(value).build());
    return CodeBlock.of("$L", name);
  }

  /** Returns a call of a private method. */
  public CodeBlock call(MethodSpec helper, CodeBlock... arguments) {
    helpers.putIfAbsent(helper.name(), helper);
    return CodeBlock.of("$N($L)", helper, CodeBlock.join(List.of(arguments), ",$W"));
  }

  /** Returns a reference to an object that is made on first use, by a class of its own. */
  public CodeBlock lazy(String name, TypeName type, CodeBlock value) {
    TypeSpec.Builder holder =
        nestedClass("Lazy" + name)
            .addField(FieldSpec.builder(type, "VALUE", STATIC, FINAL).initializer(value).build());
    return CodeBlock.of("$L.VALUE", nest(holder));
  }

  /** Does the same, and asks for the value only the first time. */
  public CodeBlock lazy(String name, TypeName type, Supplier<CodeBlock> value) {
    String holder = nestedName("Lazy" + name);
    return nested.containsKey(holder)
        ? CodeBlock.of("$L.VALUE", holder)
        : lazy(name, type, value.get());
  }

  private String nestedName(String name) {
    return name.equals(className) ? name + "_" : name;
  }

  /** Starts a private class, which Java forbids to have the name of the class around it. */
  public TypeSpec.Builder nestedClass(String name) {
    return TypeSpec.classBuilder(nestedName(name)).addModifiers(PRIVATE, STATIC, FINAL);
  }

  /** Returns the name of a private class. */
  public String nest(TypeSpec.Builder builder) {
    TypeSpec type = builder.build();
    nested.putIfAbsent(type.name(), type);
    return type.name();
  }

  public TypeSpec toClass(String summary, boolean isPrivate) {
    return TypeSpec.classBuilder(className)
        .addJavadoc("$L\n", summary)
        .addModifiers(isPrivate ? new Modifier[] {FINAL} : new Modifier[] {PUBLIC, FINAL})
        .addFields(constants)
        .addFields(fields.values())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethods(methods)
        .addMethods(helpers.values())
        .addTypes(nested.values())
        .build();
  }
}
