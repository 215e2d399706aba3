package com.acme;

public class Main {
  public static void main(String[] args) {
    System.out.println(Line.MODULUS);
    System.out.println(Fixture.evaluate(0));
  }
}
