package com.acme;

@dev.interp.Interpolate("field wide mod 2^61 - 1; poly line mod 2^61 - 1 through <(0,0), (1,2)>")
public class Main {
  public static void main(String[] args) {
    System.out.println(Round.lagrange(2)[2]);
    System.out.println(Line.evaluate(Wide.power(2, 62)));
  }
}
