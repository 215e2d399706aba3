package dev.interp.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DemoTest {
  @Test
  void reportsTheKnownValues() {
    assertThat(Demo.report())
        .containsExactly(
            "SumOfSquares.evaluate(100) = 338350 (degree 3, from annotation text)",
            "NextSquare.evaluate(100) = 10201 (degree 2, from annotation arrays)",
            "SumOfCubes.evaluate(100) = 25502500 (degree 4, from demo.interp)",
            "recovered a blob of 131072 bytes from 64 of its 128 cells");
  }
}
