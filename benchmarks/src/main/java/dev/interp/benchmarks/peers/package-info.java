/** What a user could run instead of Interp: plain loops and Java libraries. */
@NullMarked
package dev.interp.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
