/*
 * FLINT 2.9 or later. A problem is p, two lengths and two vectors: coefficients or values, and then
 * nodes or the other factor. For "power-sum" it is n and k.
 */
#include "peer.h"

#include <flint/flint.h>

#include <flint/arith.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

static ulong *a, *b, *values, bound, exponent;
static slong a_length, b_length;
static nmod_poly_t f, g, polynomial;
static fmpq_t sum;

static void evaluate(void) {
  for (slong i = 0; i < b_length; i++) values[i] = nmod_poly_evaluate_nmod(f, b[i]);
}

static void evaluate_iter(void) { nmod_poly_evaluate_nmod_vec_iter(values, f, b, b_length); }

static void evaluate_fast(void) { nmod_poly_evaluate_nmod_vec_fast(values, f, b, b_length); }

static void interpolate_fast(void) {
  nmod_poly_interpolate_nmod_vec_fast(polynomial, b, a, a_length);
}

static void multiply(void) { nmod_poly_mul(polynomial, f, g); }

#if __FLINT_RELEASE >= 30600
/* These take the square root of the nodes' ratio. */
static void evaluate_geometric(void) {
  nmod_poly_evaluate_geometric_nmod_vec_fast(values, f, n_sqrt(b[1]), b_length);
}

static void interpolate_geometric(void) {
  nmod_poly_interpolate_geometric_nmod_vec_fast(polynomial, n_sqrt(b[1]), a, a_length);
}
#endif

/* For an even k the Bernoulli polynomial of degree k + 1 has no constant term. */
static void power_sum(void) {
  fmpq_poly_t bernoulli;
  fmpz_t number;
  fmpq_poly_init(bernoulli);
  fmpz_init_set_ui(number, bound + 1);
  arith_bernoulli_polynomial(bernoulli, exponent + 1);
  fmpq_poly_evaluate_fmpz(sum, bernoulli, number);
  fmpz_set_ui(number, exponent + 1);
  fmpq_div_fmpz(sum, sum, number);
  fmpz_clear(number);
  fmpq_poly_clear(bernoulli);
}

static void print_version(void) { puts(flint_version); }

static operation prepare(const char *name) {
  if (strcmp(name, "power-sum") == 0) {
    bound = read_word();
    exponent = read_word();
    fmpq_init(sum);
    return power_sum;
  }
  ulong p = read_word();
  a_length = read_word();
  b_length = read_word();
  a = read_bytes(a_length * sizeof(ulong));
  b = read_bytes(b_length * sizeof(ulong));
  nmod_poly_init(f, p);
  nmod_poly_init(g, p);
  nmod_poly_init(polynomial, p);
  for (slong i = 0; i < a_length; i++) nmod_poly_set_coeff_ui(f, i, a[i]);
  for (slong i = 0; i < b_length; i++) nmod_poly_set_coeff_ui(g, i, b[i]);
  if (strstr(name, "evaluate") == name) values = allocate(b_length * sizeof(ulong));

  if (strcmp(name, "evaluate") == 0) return evaluate;
  if (strcmp(name, "evaluate-iter") == 0) return evaluate_iter;
  if (strcmp(name, "evaluate-fast") == 0) return evaluate_fast;
  if (strcmp(name, "interpolate-fast") == 0) return interpolate_fast;
  if (strcmp(name, "multiply") == 0) return multiply;
#if __FLINT_RELEASE >= 30600
  if (strcmp(name, "evaluate-geometric") == 0) return evaluate_geometric;
  if (strcmp(name, "interpolate-geometric") == 0) return interpolate_geometric;
#endif
  return NULL;
}

static void write_results(void) {
  if (values) {
    write_bytes(values, b_length * sizeof(ulong));
  } else if (a) {
    write_bytes(polynomial->coeffs, polynomial->length * sizeof(ulong));
  } else {
    slong length = fmpz_size(fmpq_numref(sum));
    ulong *words = allocate(length * sizeof(ulong));
    fmpz_get_ui_array(words, length, fmpq_numref(sum));
    write_bytes(words, length * sizeof(ulong));
  }
}
