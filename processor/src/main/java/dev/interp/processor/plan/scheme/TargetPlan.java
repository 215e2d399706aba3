package dev.interp.processor.plan.scheme;

/** The targets of a basis, and how {@code extend} finds the values there. */
public record TargetPlan<E>(TablePlan<E> targets, Scheme scheme) {
  /** The ways to extend. */
  public enum Scheme {
    MATRIX("a matrix in the class, since it is small"),
    POINTWISE("interpolate at each target, since the class is standalone"),
    RUNTIME("whichever of the runtime's schemes costs least for these nodes and targets");

    private final String reason;

    Scheme(String reason) {
      this.reason = reason;
    }
  }

  /** Returns the choice with its reason. */
  public String reason() {
    return "extend: " + scheme.reason;
  }
}
