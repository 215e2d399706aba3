/** The code for GF(2^k). */
@NullMarked
package dev.interp.processor.emit.binary;

import org.jspecify.annotations.NullMarked;
