/* ISA-L. A problem is the counts of inputs and outputs, a shard's length, the matrix, the inputs. */
#include "peer.h"

#include <isa-l.h>

static int inputs, outputs, length;
static unsigned char *tables, **shards;

static void encode(void) { ec_encode_data(length, inputs, outputs, tables, shards, shards + inputs); }

static void print_version(void) {
  printf("%d.%d.%d\n", ISAL_MAJOR_VERSION, ISAL_MINOR_VERSION, ISAL_PATCH_VERSION);
}

static operation prepare(const char *name) {
  inputs = read_word();
  outputs = read_word();
  length = read_word();
  tables = allocate(32 * inputs * outputs);
  ec_init_tables(inputs, outputs, read_bytes(inputs * outputs), tables);
  shards = allocate((inputs + outputs) * sizeof *shards);
  for (int i = 0; i < inputs + outputs; i++) {
    shards[i] = i < inputs ? read_bytes(length) : allocate(length);
  }
  return strcmp(name, "encode") == 0 ? encode : NULL;
}

static void write_results(void) {
  for (int i = 0; i < outputs; i++) write_bytes(shards[inputs + i], length);
}
