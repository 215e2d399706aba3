package com.acme;

import dev.interp.Interpolate;

@Interpolate("poly f mod 998244353 through <(1,1), (2,5), (3,14), (4,30)>")
@Interpolate(file = "line.interp")
@Interpolate(modulus = 998244353, x = {1, 2, 3}, y = {1, 4, 9}, name = "Square")
public class Main {
  public static void main(String[] args) {
    System.out.println(F.evaluate(100));
    System.out.println(Line.evaluate(100));
    System.out.println(Square.evaluate(100));
  }
}
