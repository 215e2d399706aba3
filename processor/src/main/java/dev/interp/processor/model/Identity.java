package dev.interp.processor.model;

import dev.interp.grammar.source.Position;

/**
 * What a declaration and its class are called, and where it was declared.
 *
 * @param name the name as declared
 * @param packageName empty for the unnamed package
 * @param sourceName the file's name without its folders, so that output is the same on any machine
 * @param position the place of the name
 * @param isPrivate whether the class is package-private
 */
public record Identity(
    String name,
    String packageName,
    String className,
    String sourceName,
    Position position,
    boolean isPrivate) {
  /** Names a public class. */
  public Identity(
      String name, String packageName, String className, String sourceName, Position position) {
    this(name, packageName, className, sourceName, position, false);
  }

  /** Returns the class's name with its package. */
  public String qualifiedName() {
    return packageName.isEmpty() ? className : packageName + "." + className;
  }
}
