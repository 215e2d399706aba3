package com.acme;

import dev.interp.Interpolate;

@Interpolate(file = "line.interp")
public class Main {
  public static void main(String[] args) {
    System.out.println(Main.class.getModule());
    System.out.println(Line.polynomial());
    System.out.println(Exact.evaluate(3));
  }
}
