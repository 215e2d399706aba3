package com.acme;

@dev.interp.Interpolate(file = "line.interp")
class B {}
