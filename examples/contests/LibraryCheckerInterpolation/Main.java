import dev.interp.Interpolate;
import java.io.IOException;

/**
 * Library Checker, Polynomial Interpolation. Reads N, then N nodes, then N values. Prints the
 * coefficients of the polynomial through them.
 */
@Interpolate("field zp mod 998244353")
public class Main {
  public static void main(String[] args) throws IOException {
    int n = (int) next();
    long[] xs = next(n);
    print(Zp.coefficients(xs, next(n)));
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

  private static long[] next(int count) throws IOException {
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = next();
    }
    return numbers;
  }

  private static void print(long[] numbers) {
    StringBuilder line = new StringBuilder();
    for (long number : numbers) {
      line.append(number).append(' ');
    }
    System.out.println(line.toString().trim());
  }
}
