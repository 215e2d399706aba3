package dev.interp.processor.check;

import dev.interp.processor.model.Declaration;
import java.util.function.Supplier;

/**
 * A declaration whose quick checks have passed. The slow ones wait until every statement has had
 * its quick ones, so that a limit passed at the end of a file is reported at once.
 *
 * @param offset the place of the declared name
 * @param share its size as a part of the largest that a declaration may have
 * @param finish does the slow checks
 */
record Draft(int offset, double share, Supplier<Declaration<?>> finish) {}
