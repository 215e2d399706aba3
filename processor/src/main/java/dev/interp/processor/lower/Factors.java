package dev.interp.processor.lower;

import dev.interp.processor.program.Node;

/** One product of a sum. If a factor is a literal, it is the right one. */
public record Factors(Node left, Node right) {}
