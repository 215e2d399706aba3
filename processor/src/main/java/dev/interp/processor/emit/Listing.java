package dev.interp.processor.emit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Several classes as one text, to print or to paste above a program's own class. */
public final class Listing {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import ((.+)\\.([^.]+));\n");

  private Listing() {}

  /**
   * Returns the classes under one header and one list of imports. That is a compilation unit if at
   * most one of them is public. Classes of different packages cannot be one, and so follow each
   * other as whole files.
   */
  public static String of(List<GeneratedClass> classes) {
    if (classes.stream().map(GeneratedClass::packageName).distinct().count() != 1) {
      return classes.stream().map(GeneratedClass::source).collect(Collectors.joining("\n"));
    }
    Set<String> declared =
        classes.stream().map(GeneratedClass::className).collect(Collectors.toSet());
    Set<String> headers = new LinkedHashSet<>();
    Set<String> imports = new TreeSet<>();
    List<String> bodies = new ArrayList<>();
    for (GeneratedClass generated : classes) {
      String source = generated.source();
      int summary = source.indexOf("\n/**") + 1;
      headers.add(source.substring(0, source.indexOf('\n') + 1));
      String body = source.substring(summary);
      for (Matcher line = IMPORT.matcher(source).region(0, summary); line.find(); ) {
        if (declared.contains(line.group(3))) {
          body = qualified(body, line.group(3), line.group(1));
        } else if (!line.group(2).equals("java.lang")) {
          imports.add(line.group());
        }
      }
      bodies.add(body);
    }
    String packageName = classes.get(0).packageName();
    return String.join("", headers)
        + (packageName.isEmpty() ? "" : SourceText.ascii("package " + packageName + ";\n"))
        + (imports.isEmpty() ? "" : "\n" + String.join("", imports))
        + "\n"
        + String.join("\n", bodies);
  }

  /** Spells out an imported class that has the name of one in the listing. */
  private static String qualified(String body, String simpleName, String qualifiedName) {
    // A backslash starts, and a hex digit ends, an escaped letter of a longer name.
    return body.replaceAll("(?<![\\w.$])" + simpleName + "(?![\\w\\\\$])", qualifiedName);
  }
}
