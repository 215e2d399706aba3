/*
 * Leopard-RS. A problem is the counts of data and parity shards, a shard's length, the indices of as
 * many lost shards as there are parity shards, and then the other shards. "encode" has lost the
 * parity, and "repair" only data shards.
 */
#include "peer.h"

#include <leopard.h>

static unsigned data, parity, work_count;
static uint64_t length, *lost;
static void **shards, **work;
static bool encodes;

static void require(LeopardResult result) {
  if (result != Leopard_Success) fail(leo_result_string(result));
}

static void encode() { require(leo_encode(length, data, parity, work_count, shards, work)); }

static void repair() {
  require(leo_decode(length, data, parity, work_count, shards, shards + data, work));
}

static void print_version() { printf("%d\n", LEO_VERSION); }

static operation prepare(const char *name) {
  if (leo_init() != 0) fail("Leopard does not run on this processor");
  data = read_word();
  parity = read_word();
  length = read_word();
  lost = (uint64_t *)read_bytes(parity * sizeof *lost);
  shards = (void **)allocate((data + parity) * sizeof *shards);
  for (unsigned i = 0, next = 0; i < data + parity; i++) {
    bool is_lost = next < parity && lost[next] == i;
    shards[i] = is_lost ? NULL : read_bytes(length);
    next += is_lost;
  }
  encodes = strcmp(name, "encode") == 0;
  work_count = encodes ? leo_encode_work_count(data, parity) : leo_decode_work_count(data, parity);
  work = (void **)allocate(work_count * sizeof *work);
  for (unsigned i = 0; i < work_count; i++) work[i] = allocate(length);
  return encodes ? encode : strcmp(name, "repair") == 0 ? repair : NULL;
}

static void write_results() {
  for (unsigned i = 0; i < parity; i++) write_bytes(work[encodes ? i : lost[i]], length);
}
