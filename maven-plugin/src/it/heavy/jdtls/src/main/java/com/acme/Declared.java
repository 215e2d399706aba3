package com.acme;

@dev.interp.Interpolate(file = "line.interp")
@dev.interp.Interpolate(file = "beside.interp")
class Declared {}
