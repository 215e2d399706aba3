import dev.interp.Interpolate;
import java.io.IOException;

/**
 * AtCoder ABC137 F. Reads a prime p, then f(0) to f(p - 1). Prints the coefficients of f modulo p.
 */
@Interpolate("field any(p) mod p")
public class Main {
  public static void main(String[] args) throws IOException {
    int p = (int) next();
    long[] xs = new long[p];
    for (int i = 0; i < p; i++) {
      xs[i] = i;
    }
    print(new Any(p).coefficients(xs, next(p)));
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
