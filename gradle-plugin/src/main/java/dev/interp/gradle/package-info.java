/** The front door for Gradle builds. */
@NullMarked
package dev.interp.gradle;

import org.jspecify.annotations.NullMarked;
