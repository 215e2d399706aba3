package dev.interp;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the Interp annotation processor generate a class for each polynomial or basis declared here.
 * Use exactly one of three forms:
 *
 * <pre>
 * &#64;Interpolate("poly f mod 998244353 from 1 values &lt;1, 5, 14, 30&gt;")
 * &#64;Interpolate(file = "sums.interp")
 * &#64;Interpolate(modulus = 998244353, x = {1, 2, 3}, y = {1, 4, 9})
 * </pre>
 *
 * <p>The classes join the package of the annotated element, unless the text has a {@code package}
 * statement.
 */
@Documented
@Repeatable(Interpolate.List.class)
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface Interpolate {
  /**
   * Declarations in the Interp language.
   *
   * @return the text
   */
  String value() default "";

  /**
   * A file of declarations. It is looked for in the folder given by {@code -Ainterp.dir}, then
   * beside the annotated source file, then on the source path, among the compiled resources and on
   * the class path.
   *
   * @return the file's name, with {@code /} between folders
   */
  String file() default "";

  /**
   * The prime for {@link #x} and {@link #y}. It is read as unsigned, so a prime above 2^63 can be
   * written in hexadecimal; {@code x} and {@code y} are then unsigned too.
   *
   * @return a prime below 2^64
   */
  long modulus() default 0;

  /**
   * The nodes.
   *
   * @return at least one value, no two of them equal modulo {@link #modulus}
   */
  long[] x() default {};

  /**
   * The values at the nodes. Leave it out to declare a basis and not a polynomial.
   *
   * @return one value for each of {@link #x}
   */
  long[] y() default {};

  /**
   * The name of the class generated from {@link #x}. By default it is the name of the annotated
   * type followed by {@code Poly} or {@code Basis}; on a package it must be given.
   *
   * @return a simple name, which is put in upper camel case
   */
  String name() default "";

  /**
   * Whether the classes must need nothing but the JDK at run time. Where this is not written, the
   * option {@code -Ainterp.standalone} decides.
   *
   * @return true only for prime fields, and binary fields of up to 62 bits
   */
  boolean standalone() default false;

  /** Holds repeated annotations. The Java compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.PACKAGE})
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return them in source order
     */
    Interpolate[] value();
  }
}
