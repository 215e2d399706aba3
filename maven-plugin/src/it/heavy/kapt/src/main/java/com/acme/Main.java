package com.acme;

public class Main {
  public static void main(String[] args) {
    System.out.println(new Declared().at(10));
    System.out.println(Line.MODULUS);
    System.out.println(Other.MODULUS);
  }
}
