package dev.interp.internal;

/**
 * The one choice between a plain loop and a tuned path that is slow to start, because it has many
 * classes to load or is fast only once the JIT has compiled it.
 *
 * <p>This is the ski-rental rule. Plain loops serve while all the work that they have done, the
 * call at hand included, takes less time than starting the tuned path would. From then on the tuned
 * path serves every call, so a program loses at most that time once. Both give the same results.
 */
public final class WarmUp {
  /** Which path serves. Only tests set this. */
  public enum Path {
    PLAIN,
    TUNED,
    /** Whichever the rule picks, as in a program. */
    CHEAPER
  }

  private static volatile boolean forced;
  private static volatile boolean forcedPlain;

  /** Threads that race may lose a subtraction, which only delays the change. */
  private float nanosLeft;

  /** Takes the time that the tuned path loses before it is at full speed. */
  public WarmUp(double startMillis) {
    nanosLeft = (float) (startMillis * 1e6);
  }

  /**
   * Returns whether a call should take the plain path, and if so charges it.
   *
   * @param plainNanos about how long the plain path takes for this call
   */
  public boolean staysPlain(double plainNanos) {
    if (forced) {
      return forcedPlain;
    }
    if (nanosLeft < 0) {
      return false;
    }
    // No call is free, and a smaller charge would vanish in the rounding.
    nanosLeft -= (float) Math.max(plainNanos, 1000);
    return nanosLeft >= 0;
  }

  /** Makes every choice in this JVM fall one way. */
  public static void force(Path path) {
    forcedPlain = path == Path.PLAIN;
    forced = path != Path.CHEAPER;
  }
}
