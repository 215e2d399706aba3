/** Interp as a raw erasure coder for HDFS. */
@NullMarked
package dev.interp.hadoop;

import org.jspecify.annotations.NullMarked;
