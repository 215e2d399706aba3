package com.acme;

import dev.interp.Interpolate;

@Interpolate(file = "resource.interp")
public class Main {
  public static void main(String[] args) {
    System.out.println(Resource.evaluate(100));
    System.out.println(Data.evaluate(100));
    System.out.println(Beside.evaluate(100));
  }
}
