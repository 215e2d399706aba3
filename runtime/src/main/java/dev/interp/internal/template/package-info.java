/**
 * The members of a {@code field} class, as plain Java. The compiler copies their text into the
 * classes that it generates, and the runtime calls them where a call is too short to repay its
 * vector code.
 *
 * <p>So this code keeps to Java 8 and Android's API 26, and has no import, lambda, nested class or
 * overload. A public member is public in a generated class too, with the same Javadoc; the others
 * become private, and the compiler supplies the abstract ones. A class that is submitted to a judge
 * holds each member that it reaches, so a short member should call few others.
 */
@NullMarked
package dev.interp.internal.template;

import org.jspecify.annotations.NullMarked;
