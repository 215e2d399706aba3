package com.acme;

public class Main {
  public static void main(String[] args) {
    System.out.println(Table.evaluate(100));
  }
}
