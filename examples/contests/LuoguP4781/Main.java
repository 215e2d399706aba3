import dev.interp.Interpolate;
import java.io.IOException;

/** Luogu P4781. Reads n and k, then n points x y. Prints f(k) for the polynomial f through them. */
@Interpolate("field zp mod 998244353")
public class Main {
  public static void main(String[] args) throws IOException {
    int n = (int) next();
    long k = next();
    long[] xs = new long[n];
    long[] ys = new long[n];
    for (int i = 0; i < n; i++) {
      xs[i] = next();
      ys[i] = next();
    }
    System.out.println(Zp.interpolate(xs, ys, k));
  }

  private static final byte[] BUFFER = new byte[1 << 16];
  private static int position;
  private static int limit;

  private static int read() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, System.in.read(BUFFER));
    }
    return position < limit ? BUFFER[position++] : -1;
  }

  private static long next() throws IOException {
    int c = read();
    while (c >= 0 && c <= ' ') {
      c = read();
    }
    long number = 0;
    for (; c >= '0'; c = read()) {
      number = 10 * number + c - '0';
    }
    return number;
  }
}
