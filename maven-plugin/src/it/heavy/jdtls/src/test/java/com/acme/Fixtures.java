package com.acme;

@dev.interp.Interpolate(file = "fixture.interp")
class Fixtures {
  long modulus = Fixture.MODULUS;
}
