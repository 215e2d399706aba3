package com.acme;

import dev.interp.Interpolate;

@Interpolate(file = "line.interp")
@Interpolate("poly text mod 101 through \"../../../../data/text.csv\"")
@Interpolate(file = "beside.interp")
@Interpolate(file = "shared.interp")
class Declared {}
