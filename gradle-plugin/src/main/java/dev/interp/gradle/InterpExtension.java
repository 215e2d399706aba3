package dev.interp.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;

/** The block {@code interp}. Another source set has its folders on its {@link GenerateInterp}. */
public interface InterpExtension {
  /** Whether the classes must need nothing but the JDK; the runtime is then for compiling only. */
  Property<Boolean> getStandalone();

  /** The folder of the main .interp files, by default {@code src/main/interp}. */
  DirectoryProperty getSourceDirectory();

  /** Where their sources go, by default {@code build/generated/sources/interp/java/main}. */
  DirectoryProperty getOutputDirectory();

  /** The folder of the tests' .interp files, by default {@code src/test/interp}. */
  DirectoryProperty getTestSourceDirectory();

  /** Where their sources go, by default {@code build/generated/sources/interp/java/test}. */
  DirectoryProperty getTestOutputDirectory();
}
