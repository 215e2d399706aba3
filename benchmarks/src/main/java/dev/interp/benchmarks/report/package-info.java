/** Times the rows, checks that their sides agree, and writes the tables and the chart. */
@NullMarked
package dev.interp.benchmarks.report;

import org.jspecify.annotations.NullMarked;
