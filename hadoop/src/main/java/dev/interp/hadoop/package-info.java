/**
 * Interp as a raw erasure coder for HDFS. It is built for Java 8, because Hadoop loads every
 * factory on its class path, even one that is never chosen.
 */
package dev.interp.hadoop;
