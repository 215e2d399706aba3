package dev.interp.processor.model;

import dev.interp.field.Fp;
import java.util.Optional;

/**
 * A prime field whose points arrive at run time.
 *
 * @param domain the field; where the modulus arrives at run time too, the largest that it may give
 * @param parameter the name of the modulus, if it arrives at run time
 */
public record FieldDeclaration(
    @Override Identity identity, @Override Domain.WordPrime domain, Optional<String> parameter)
    implements Declaration<Long> {
  /** Returns one whose modulus is any prime below 2^31, and arrives at run time. */
  public static FieldDeclaration ofAnyPrime(Identity identity, String parameter) {
    return new FieldDeclaration(
        identity, new Domain.WordPrime(Fp.of(Integer.MAX_VALUE)), Optional.of(parameter));
  }

  @Override
  public String describeField() {
    return parameter.isPresent() ? "modulo a prime below 2^31" : domain.describe();
  }
}
