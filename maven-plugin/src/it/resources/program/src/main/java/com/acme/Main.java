package com.acme;

@dev.interp.Interpolate(file = "line.interp")
@dev.interp.Interpolate(file = "shared.interp")
public class Main {
  public static void main(String[] args) {
    System.out.println(Line.MODULUS);
    System.out.println(Shared.MODULUS);
  }
}
