import dev.interp.Interpolate;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.StringTokenizer;

/**
 * AtCoder ABC208 F. Reads N, M and K. Prints f(N, M), where f(n, 0) is n^K and f(n, m) is f(1, m -
 * 1) + ... + f(n, m - 1). That is a polynomial of degree K + M in n.
 */
@Interpolate("field zp mod 10^9 + 7")
public class Main {
  public static void main(String[] args) throws IOException {
    StringTokenizer in =
        new StringTokenizer(new BufferedReader(new InputStreamReader(System.in)).readLine());
    long n = Long.parseLong(in.nextToken());
    int m = Integer.parseInt(in.nextToken());
    int k = Integer.parseInt(in.nextToken());
    long[] values = powers(k + m + 1, k);
    long[] sums = new long[m];
    for (int i = 1; i < values.length; i++) {
      values[i] = accumulate(sums, values[i]);
    }
    System.out.println(Zp.consecutive(0, values, n));
  }

  /** Takes each f(n - 1, m) to f(n, m), given f(n, 0), and returns the last. */
  private static long accumulate(long[] sums, long value) {
    for (int m = 0; m < sums.length; m++) {
      value += sums[m];
      sums[m] = value % Zp.MODULUS;
    }
    return value;
  }

  /** Returns i^k for each i, by a sieve: only a prime costs a power. */
  private static long[] powers(int count, int k) {
    long[] powers = new long[count];
    int[] factors = new int[count];
    for (int i = 1; i < count; i++) {
      int factor = factors[i];
      powers[i] = factor == 0 ? Zp.power(i, k) : Zp.multiply(powers[factor], powers[i / factor]);
      for (long j = (long) i * i; factor == 0 && i > 1 && j < count; j += i) {
        factors[(int) j] = i;
      }
    }
    return powers;
  }
}
