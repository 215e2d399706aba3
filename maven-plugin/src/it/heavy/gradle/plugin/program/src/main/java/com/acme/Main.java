package com.acme;

public class Main {
  public static void main(String[] args) {
    System.out.println(Table.evaluate(1));
    System.out.println(Line.evaluate(1));
    System.out.println(Text.evaluate(1));
    System.out.println(Beside.MODULUS);
    System.out.println(Shared.evaluate(0));
  }
}
