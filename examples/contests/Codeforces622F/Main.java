import dev.interp.Interpolate;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.StringTokenizer;

/** Codeforces 622F. Reads n and k. Prints 1^k + 2^k + ... + n^k. */
@Interpolate("field zp mod 10^9 + 7")
public class Main {
  public static void main(String[] args) throws IOException {
    StringTokenizer in =
        new StringTokenizer(new BufferedReader(new InputStreamReader(System.in)).readLine());
    long n = Long.parseLong(in.nextToken());
    int k = Integer.parseInt(in.nextToken());
    System.out.println(Zp.powerSum(n, k));
  }
}
