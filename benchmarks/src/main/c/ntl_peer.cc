/*
 * NTL over GF(2^k), for k a multiple of 64, on a little-endian machine. A problem is k, the low terms
 * of the field's polynomial, n, n nodes and n values.
 */
#include "peer.h"

#include <NTL/GF2EX.h>
#include <NTL/version.h>

using namespace NTL;

static long width;
static vec_GF2E xs, ys;
static GF2EX polynomial;

static void interpolate_points() { interpolate(polynomial, xs, ys); }

static void print_version() { puts(NTL_VERSION); }

static GF2X read_bits(long size) { return GF2XFromBytes((unsigned char *)read_bytes(size), size); }

static operation prepare(const char *name) {
  width = read_word() / 8;
  GF2X modulus = read_bits(8);
  SetCoeff(modulus, 8 * width);
  GF2E::init(modulus);
  long n = read_word();
  for (long i = 0; i < 2 * n; i++) (i < n ? xs : ys).append(conv<GF2E>(read_bits(width)));
  return strcmp(name, "interpolate") == 0 ? interpolate_points : NULL;
}

static void write_results() {
  unsigned char *bytes = (unsigned char *)allocate(width);
  for (long i = 0; i <= deg(polynomial); i++) {
    BytesFromGF2X(bytes, rep(coeff(polynomial, i)), width);
    write_bytes(bytes, width);
  }
}
