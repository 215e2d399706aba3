package com.acme;

@Unclaimed
public class Main {
  public static void main(String[] args) {
    System.out.println(More.MODULUS);
  }
}
