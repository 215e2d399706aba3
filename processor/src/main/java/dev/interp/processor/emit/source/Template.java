package dev.interp.processor.emit.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The members of a class of plain Java, to be copied into generated classes. Such a class lies in a
 * package named {@code template}, whose sources are resources of this jar.
 *
 * <p>The text is split by its layout, since not every compiler that runs the processor has a parser
 * to offer. So a template is formatted by google-java-format, has a blank line between members, and
 * has no import, overload or annotation. Constructors are left out, and the members of a superclass
 * in the same package come first.
 */
public final class Template {
  /**
   * A method, field or nested class.
   *
   * @param comment its Javadoc with the line end, or nothing
   * @param modifiers those that the template gives it
   * @param declaration what follows the modifiers, up to the last line end
   */
  public record Member(String name, String comment, Set<String> modifiers, String declaration) {
    /** Tells whether the generator has to write it: an abstract method, or a blank final field. */
    public boolean isSupplied() {
      return modifiers.contains("abstract") || declaration.matches("[^=({]*;\n");
    }

    /** Tells whether the template has it public. */
    public boolean isPublic() {
      return modifiers.contains("public");
    }

    /** Returns its text in a generated class. What is static in the template stays so. */
    public String text(boolean asPublic, boolean asStatic) {
      return comment
          + (asPublic ? "  public " : "  private ")
          + (asStatic || modifiers.contains("static") ? "static " : "")
          + (modifiers.contains("final") ? "final " : "")
          + declaration;
    }
  }

  private static final Map<String, Template> READ = new ConcurrentHashMap<>();
  private static final Pattern CLASS =
      Pattern.compile("(?m)^(?:\\w+ )*class (\\w+)(?:<E>)?(?: extends (\\w+)(?:<E>)?)? \\{\n");
  private static final Pattern BETWEEN_MEMBERS = Pattern.compile("(?<=\n)\n(?=  \\S)");
  private static final Pattern MEMBER =
      Pattern.compile(
          "(?s)(  /\\*\\*.*?\\*/\n)?  ((?:(?:public|protected|private|abstract|static|final) )*)"
              + "(.*?(\\w+)(?:\\(| =|;| extends | \\{).*)");
  private final Map<String, Member> members = new LinkedHashMap<>();

  private Template(String className) {
    read(className);
  }

  /** Returns the template of this qualified name. */
  public static Template of(String className) {
    return READ.computeIfAbsent(className, Template::new);
  }

  /** Returns every member, in the order of the text. */
  public List<Member> members() {
    return List.copyOf(members.values());
  }

  /** Returns the source of a class with more members, given as text, before its closing brace. */
  public static String append(String classSource, List<String> texts) {
    return classSource.substring(0, classSource.lastIndexOf('}'))
        + texts.stream().map(text -> "\n" + text).collect(Collectors.joining())
        + "}\n";
  }

  private void read(String className) {
    String text = resource("/" + className.replace('.', '/') + ".java").replace("\r\n", "\n");
    Matcher header = CLASS.matcher(text);
    if (!header.find()) {
      throw new IllegalStateException("no class in the template " + className);
    }
    if (header.group(2) != null) {
      read(className.substring(0, className.lastIndexOf('.') + 1) + header.group(2));
    }
    for (String part :
        BETWEEN_MEMBERS.split(text.substring(header.end(), text.lastIndexOf('}')), -1)) {
      Member member = member(part);
      if (!member.name().equals(header.group(1)) && members.put(member.name(), member) != null) {
        throw new IllegalStateException(className + " has two members named " + member.name());
      }
    }
  }

  private static Member member(String text) {
    Matcher parts = MEMBER.matcher(text);
    if (!parts.matches()) {
      throw new IllegalStateException("not a member of a template: " + text);
    }
    return new Member(
        parts.group(4),
        parts.group(1) == null ? "" : parts.group(1),
        Set.of(parts.group(2).split(" ")),
        parts.group(3));
  }

  private static String resource(String path) {
    try (InputStream in = Template.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException("the processor's jar lacks " + path);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
