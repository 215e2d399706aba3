package dev.interp;

/**
 * Thrown when values or shards disagree: no polynomial of the allowed degree passes through them
 * all, or too many are wrong to be corrected.
 *
 * <p>It points to corrupt data. A caller's mistake, such as an array of the wrong length or a
 * repeated node, is a plain {@link IllegalArgumentException}.
 */
public final class InconsistentValuesException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception.
   *
   * @param message what disagrees
   */
  public InconsistentValuesException(String message) {
    super(message);
  }
}
