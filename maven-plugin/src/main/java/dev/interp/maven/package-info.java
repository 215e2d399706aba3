/** The front door for Maven builds. */
@NullMarked
package dev.interp.maven;

import org.jspecify.annotations.NullMarked;
