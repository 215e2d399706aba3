/*
 * The frame of a native peer's program, in C and C++.
 *
 *     peer                                    prints the library's version
 *     peer OPERATION MILLIS PROBLEM RESULTS   prints the nanoseconds of the fastest run
 *
 * The runs go on for MILLIS, and are at least two unless that is 0. The status is 3 if this version
 * of the library lacks the operation. Both files hold 64-bit words and bytes as memory does.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

typedef void (*operation)(void);

/* Each program defines these three. */
static void print_version(void);
static operation prepare(const char *name);
static void write_results(void);

static FILE *problem, *results;

static void fail(const char *reason) {
  fprintf(stderr, "peer: %s\n", reason);
  exit(1);
}

/* Returns memory that starts a cache line, as SIMD code prefers. */
static void *allocate(size_t size) {
  void *memory = aligned_alloc(64, size / 64 * 64 + 64);
  if (!memory) fail("out of memory");
  return memory;
}

static void *read_bytes(size_t size) {
  void *bytes = allocate(size);
  if (fread(bytes, 1, size, problem) != size) fail("the problem ends early");
  return bytes;
}

static uint64_t read_word(void) { return *(uint64_t *)read_bytes(sizeof(uint64_t)); }

static void write_bytes(const void *bytes, size_t size) {
  if (fwrite(bytes, 1, size, results) != size) fail("cannot write the results");
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

/* As on the Java side, the figure is the mean of the fastest iteration, not of one lucky run. */
static double fastest_run(operation run, double nanos) {
  double fastest = 0, start = now();
  for (int i = 0; i < (nanos > 0 ? 2 : 1) || now() - start < nanos; i++) {
    double begin = now(), elapsed;
    long runs = 0;
    do {
      for (long batch = runs / 8 + 1; batch > 0; batch--, runs++) run();
      elapsed = now() - begin;
    } while (elapsed < nanos / 6);
    if (i == 0 || elapsed / runs < fastest) fastest = elapsed / runs;
  }
  return fastest;
}

int main(int argc, char **argv) {
  if (argc == 1) {
    print_version();
    return 0;
  }
  if (argc != 5) fail("expected no argument, or OPERATION MILLIS PROBLEM RESULTS");
#ifdef __GLIBC__
  /* Freed memory stays mapped, as a JVM's heap does, so that no run is timed on page faults. */
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
#endif
  problem = fopen(argv[3], "rb");
  results = fopen(argv[4], "wb");
  if (!problem || !results) fail("cannot open the problem or the results");
  operation run = prepare(argv[1]);
  if (!run) return 3;
  printf("%f\n", fastest_run(run, atof(argv[2]) * 1e6));
  write_results();
  if (fclose(results) != 0) fail("cannot write the results");
  return 0;
}
