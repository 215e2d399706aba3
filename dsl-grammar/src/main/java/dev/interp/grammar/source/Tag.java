package dev.interp.grammar.source;

/**
 * The catalogue of errors and warnings. A tag's text is stable, so users may search for it and test
 * for it.
 */
public enum Tag {
  // Files
  MISSING_FILE("MissingFile"),
  UNREADABLE_FILE("UnreadableFile"),
  UNWRITABLE_FILE("UnwritableFile"),
  FOREIGN_FILE("ForeignFile"),
  BINARY_FILE("BinaryFile"),
  ANTLR_FILE("AntlrFile"),
  BAD_ENCODING("BadEncoding"),

  // Text
  SYNTAX("Syntax"),
  ELLIPSIS("Ellipsis"),

  // Names
  UNKNOWN_NAME("UnknownName"),
  DUPLICATE_NAME("DuplicateName"),
  DUPLICATE_CLASS("DuplicateClass"),
  BAD_NAME("BadName"),
  BAD_PACKAGE("BadPackage"),
  CYCLIC_CONSTANT("CyclicConstant"),
  BAD_CALL("BadCall"),

  // Numbers and fields
  DIVISION_BY_ZERO("DivisionByZero"),
  NOT_AN_INTEGER("NotAnInteger"),
  NOT_IN_FIELD("NotInField"),
  COMPOSITE_MODULUS("CompositeModulus"),
  BAD_FIELD("BadField"),
  REDUCIBLE_POLYNOMIAL("ReduciblePolynomial"),
  NOT_STANDALONE("NotStandalone"),

  // Declarations
  NO_POINTS("NoPoints"),
  DUPLICATE_NODE("DuplicateNode"),
  TOO_MANY_NODES("TooManyNodes"),
  BAD_ROOTS("BadRoots"),
  WRONG_DEGREE("WrongDegree"),
  NOT_POLYNOMIAL("NotPolynomial"),
  FIELD_TOO_SMALL("FieldTooSmall"),
  ASSERTION_FAILED("AssertionFailed"),
  FIELD_MISMATCH("FieldMismatch"),

  // Data files
  BAD_DATA("BadData"),
  AMBIGUOUS_DATA("AmbiguousData"),
  ROUNDED_VALUE("RoundedValue"),

  // The annotation and the command
  BAD_ANNOTATION("BadAnnotation"),
  BAD_ARGUMENT("BadArgument"),
  BAD_JAVA("BadJava"),
  UNSUITABLE_METHOD("UnsuitableMethod"),

  // Limits
  LIMIT_EXCEEDED("LimitExceeded"),
  TOO_MANY_ERRORS("TooManyErrors"),

  // Warnings
  SUSPECT_COMMENT("SuspectComment", true),
  SUSPECT_SIGN("SuspectSign", true),
  SUSPECT_GAP("SuspectGap", true),
  SUSPECT_READING("SuspectReading", true),
  FRACTIONAL_BOUND("FractionalBound", true),
  WINDOWS_NAME("WindowsName", true),
  HIDDEN_CLASS("HiddenClass", true);

  private final String text;
  private final boolean warning;

  Tag(String text) {
    this(text, false);
  }

  Tag(String text, boolean warning) {
    this.text = text;
    this.warning = warning;
  }

  /** Returns whether this is the tag of a warning. */
  public boolean isWarning() {
    return warning;
  }

  /** Returns the tag as users see it between brackets, such as {@code DuplicateNode}. */
  @Override
  public String toString() {
    return text;
  }
}
