package com.acme;

@dev.interp.Interpolate(file = "check.interp")
public class Main {
  public static void main(String[] args) {
    System.out.println(Fixture.MODULUS);
    System.out.println(Check.evaluate(1));
  }
}
