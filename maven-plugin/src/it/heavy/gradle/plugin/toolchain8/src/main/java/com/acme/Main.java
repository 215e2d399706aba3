package com.acme;

public class Main {
  public static void main(String[] args) {
    System.out.println(Round.lagrange(2)[2]);
  }
}
