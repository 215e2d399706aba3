package com.acme;

import dev.interp.Interpolate;
import java.util.Arrays;

@Interpolate(value = "basis pair mod 2^61 - 1 on 0..1", standalone = true)
@Interpolate("field full mod goldilocks")
public class Main {
  public static void main(String[] args) {
    System.out.println(Arrays.toString(Round.lagrange(2)));
    System.out.println(Arrays.toString(Pair.lagrange(1)));
    System.out.println(Wide.power(2, 63));
    System.out.println(Full.power(2, 192));
  }
}
