import dev.interp.Interpolate;
import java.io.IOException;

/** AtCoder ARC033 D. Reads N, then P(0) to P(N), then T. Prints P(T) for P of degree N at most. */
@Interpolate("field zp mod 10^9 + 7")
public class Main {
  public static void main(String[] args) throws IOException {
    int n = (int) next();
    long[] values = next(n + 1);
    System.out.println(Zp.consecutive(0, values, next()));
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
}
