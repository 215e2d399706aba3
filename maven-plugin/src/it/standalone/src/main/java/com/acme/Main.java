package com.acme;

import dev.interp.Interpolate;
import java.util.Arrays;

@Interpolate(value = "basis pair mod 101 on 0..1", standalone = true)
public class Main {
  public static void main(String[] args) {
    System.out.println(Arrays.toString(Round.lagrange(2)));
    System.out.println(Arrays.toString(Pair.lagrange(3)));
  }
}
