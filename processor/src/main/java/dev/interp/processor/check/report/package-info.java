/** How a check is given up: for an error, which is then reported, or for want of budget. */
@NullMarked
package dev.interp.processor.check.report;

import org.jspecify.annotations.NullMarked;
