package com.acme

@dev.interp.Interpolate(file = "line.interp")
@dev.interp.Interpolate(file = "other.interp")
class Declared {
  fun at(x: Long): Long = Line.evaluate(x) + Line.MODULUS
}
