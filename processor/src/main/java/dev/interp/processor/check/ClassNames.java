package dev.interp.processor.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** The Java names of generated classes. */
public final class ClassNames {
  private static final Set<String> NOT_FOR_TYPES =
      Set.of("var", "yield", "record", "sealed", "permits");

  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[1-9]");

  private ClassNames() {}

  /** Returns {@code name} in upper camel case: {@code sum_of_squares} is {@code SumOfSquares}. */
  public static String of(String name) {
    StringBuilder camel = new StringBuilder();
    boolean startsWord = true;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_') {
        camel.append(startsWord ? Character.toUpperCase(c) : c);
      }
      startsWord = c == '_';
    }
    return camel.toString();
  }

  /** Returns whether Java allows a class of this simple name. */
  public static boolean isClassName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name, SourceVersion.RELEASE_17)
        && !NOT_FOR_TYPES.contains(name);
  }

  /** Returns the part of a qualified name that no file or folder may have on Windows. */
  public static Optional<String> windowsDevice(String name) {
    return Arrays.stream(name.split("\\.", -1)).filter(DEVICE.asMatchPredicate()).findFirst();
  }

  /** Returns whether a user's class may be in this package; the empty name is the unnamed one. */
  public static boolean isPackageName(String name) {
    return name.isEmpty()
        || (SourceVersion.isName(name, SourceVersion.RELEASE_17)
            && !(name + ".").startsWith("java."));
  }
}
