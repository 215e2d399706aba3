/*
 * Times FLINT on one problem. The argument is "interpolate" or "evaluate". Standard input holds p,
 * n, n nodes, and n values or coefficients. Standard output gets FLINT's version, the nanoseconds
 * of the fastest run, and the n results.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <flint/flint.h>
#include <flint/nmod_poly.h>

enum { RUNS = 3 };

static ulong read_number(void) {
  ulong number;
  if (scanf("%lu", &number) != 1) {
    fputs("flint_peer: the input ends early\n", stderr);
    exit(1);
  }
  return number;
}

static ulong *read_numbers(slong count) {
  ulong *numbers = flint_malloc(count * sizeof(ulong));
  for (slong i = 0; i < count; i++) {
    numbers[i] = read_number();
  }
  return numbers;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(int argc, char **argv) {
  int interpolates = argc == 2 && strcmp(argv[1], "interpolate") == 0;
  if (!interpolates && (argc != 2 || strcmp(argv[1], "evaluate") != 0)) {
    fputs("usage: flint_peer interpolate|evaluate < problem\n", stderr);
    return 2;
  }
  nmod_poly_t f;
  nmod_poly_init(f, read_number());
  slong n = read_number();
  ulong *xs = read_numbers(n);
  ulong *ys = read_numbers(n);
  for (slong i = 0; !interpolates && i < n; i++) {
    nmod_poly_set_coeff_ui(f, i, ys[i]);
  }

  double fastest = 0;
  for (int run = 0; run < RUNS; run++) {
    double start = now();
    if (interpolates) {
      nmod_poly_interpolate_nmod_vec_fast(f, xs, ys, n);
    } else {
      nmod_poly_evaluate_nmod_vec_fast(ys, f, xs, n);
    }
    double elapsed = now() - start;
    fastest = run == 0 || elapsed < fastest ? elapsed : fastest;
  }

  printf("%s\n%.0f\n", flint_version, fastest);
  for (slong i = 0; i < n; i++) {
    printf("%lu\n", interpolates ? nmod_poly_get_coeff_ui(f, i) : ys[i]);
  }
  return 0;
}
