package com.acme;

public class Main {
  public static void main(String[] args) {
    System.out.println(Line.MODULUS);
    System.out.println(Beside.MODULUS);
    System.out.println(Table.MODULUS);
    System.out.println(Table.evaluate(1));
  }
}
