package com.acme;

import dev.interp.Interpolate;

@Interpolate("poly squares mod 998244353 through <(1,1), (2,5), (3,14), (4,30)>")
public class Main {
  public static void main(String[] args) {
    System.out.println(Squares.evaluate(100)); // 338350
    System.out.println(Cubes.evaluate(100)); // 25502500
  }
}
