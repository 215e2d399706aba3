package com.acme;

@dev.interp.Interpolate("field wide mod 2^61 - 1")
public class Main {
  public static void main(String[] args) {
    System.out.println(Round.power(2, 192));
    System.out.println(Wide.power(2, 63));
  }
}
