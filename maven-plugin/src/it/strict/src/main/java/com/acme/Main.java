package com.acme;

import dev.interp.Interpolate;

@Interpolate(
    """
    poly word mod 998244353 through <(1,1), (2,5), (3,14), (4,30)>
    poly wide(n) mod bn254_fr = sum(i in 1..n, i^2)
    poly exact over Q through <(1,3), (2,5), (4,8), (5,4)>
    basis round mod goldilocks on 0..3 at 4..7
    basis signers mod ed25519_fr on 1..5 degree 2
    basis parity over GF(2^8, 0x11D) on 0..9 at 10..13
    """)
@Interpolate(file = "line.interp")
@Interpolate(modulus = 7, x = {1, 2})
public class Main {
  public static void main(String[] args) {
    System.out.println(Word.evaluate(100));
    System.out.println(Wide.evaluate(java.math.BigInteger.valueOf(100)));
    System.out.println(Parity.SIZE);
    System.out.println(Exact.evaluate(3));
    System.out.println(Line.polynomial());
    System.out.println(Main.class.getModule());
  }
}
