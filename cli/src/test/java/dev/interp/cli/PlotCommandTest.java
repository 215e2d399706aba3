package dev.interp.cli;

import static dev.interp.cli.Outcome.interp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlotCommandTest {
  private static final String H = "poly h over Q through <(1,3), (2,5), (4,8), (5,4)>";

  @TempDir Path root;

  @Test
  void theManualsPictureIsTheCommandsOutput() throws Exception {
    plot(H);

    assertThat(Path.of(System.getProperty("interp.root"), "docs", "lagrange.svg"))
        .hasSameBinaryContentAs(root.resolve("h.svg"));
  }

  @Test
  void overQTheCurvePassesThePointsAndIsTheSumOfTheTerms() throws Exception {
    Element data = dataOf(plot(H));
    List<Element> lines = all(data, "polyline");
    Element curve = lines.get(4);

    assertThat(lines.stream().map(line -> line.getAttribute("stroke")))
        .hasSize(5)
        .doesNotHaveDuplicates();
    assertThat(curve.getAttribute("points").split(" "))
        .containsAll(
            all(data, "circle").stream()
                .map(c -> c.getAttribute("cx") + "," + c.getAttribute("cy"))
                .toList());
    // Heights on the page are affine in y, so four terms exceed their sum by three times y = 0.
    double[] excess = heights(curve);
    for (Element term : lines.subList(0, 4)) {
      double[] heights = heights(term);
      Arrays.setAll(excess, i -> excess[i] - heights[i]);
    }
    assertThat(Arrays.stream(excess).boxed())
        .allSatisfy(e -> assertThat(e).isCloseTo(excess[0], within(0.51)));
  }

  @Test
  void overAFiniteFieldEachResidueIsADot() throws Exception {
    Element data = dataOf(plot("poly h mod 97 through <(1,3), (2,5), (4,8)>"));

    assertThat(all(data, "circle")).hasSize(97 + 3);
    assertThat(all(data, "polyline")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poly h over Q through <(0,0)>",
        "poly h over Q through <(10^400, -10^500), (10^400 + 1, 1)>",
        "poly h over Q through <(0, 1/10^400), (1/10^400, 0)>",
        "poly h(n) over Q = sum(i in 1..n, i^30)",
        "poly h(n) mod 2 = 0",
        "poly h mod bn254_fr through <(-1, 1), (2^200, 2)>",
        "poly h over Q from 0 values <0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1>",
        "basis h over Q on 0..30",
        "basis h mod babybear on 31 * roots(8, 31)",
        "basis h over GF(2^16, 0x1100B) on 65533..65535"
      })
  void awkwardDeclarationsGiveAWellFormedSelfContainedPicture(String text) throws Exception {
    assertThat(all(dataOf(plot(text)), "circle")).isNotEmpty();
    assertThat(all(dataOf(plot(text, "--at", "1", "--range", "0..2")), "path")).hasSize(1);
    assertThat(root.resolve("h.svg"))
        .content()
        .doesNotContain("NaN", "Infinity", "href", "<script");
  }

  @Test
  void replacesOnlyItsOwnPictures() throws Exception {
    plot(H);
    assertThat(all(plot("basis h mod 7 on 0..2"), "title").get(0).getTextContent())
        .isEqualTo("The basis h modulo 7");
    Path source = root.resolve("a.interp");

    assertThat(interp("plot", source, "h", "-o", source).refusal()).contains("[ForeignFile]");
    assertThat(source).hasContent("basis h mod 7 on 0..2");
    assertThat(interp("plot", source, "h", "-o", "-").out())
        .isEqualTo(Files.readString(root.resolve("h.svg")));
  }

  @Test
  void theOptionsChooseWhatIsDrawn() throws Exception {
    Element svg = plot(H, "--at", "3", "--range", "3/2..9/2", "--no-terms");
    Element data = dataOf(svg);
    List<Element> circles = all(data, "circle");

    assertThat(svg.getTextContent()).contains("h(3) = 15/2", "The range holds 2 of the 4 points");
    assertThat(circles).hasSize(3);
    assertThat(all(data, "polyline")).hasSize(1);
    assertThat(all(data, "polyline").get(0).getAttribute("points").split(" "))
        .contains(circles.get(2).getAttribute("cx") + "," + circles.get(2).getAttribute("cy"));
    assertThat(plot(H, "--at", "7").getTextContent()).contains("h(7) = -55/2", "ℓ₃ = 30");
  }

  @Test
  void inAFiniteFieldTheMarkIsAtAnIntegerOfThePicture() throws Exception {
    String line = "poly h(t) mod 998244353 = 2t";

    assertThat(plot(line, "--at", "1/2").getTextContent()).contains("h(1/2) = 1");
    assertThat(all(dataOf(plot(line, "--at", "998244352", "--range", "-2..2")), "circle"))
        .hasSize(5 + 1);
  }

  @Test
  void manyTermsDoNotSetTheScale() throws Exception {
    String runge =
        "poly h over Q from -5 values <1/26, 1/17, 1/10, 1/5, 1/2, 1, 1/2, 1/5, 1/10, 1/17, 1/26>";
    List<Element> lines = all(dataOf(plot(runge)), "polyline");

    assertThat(lines).hasSize(11 + 1);
    assertThat(heights(lines.get(11)))
        .isEqualTo(heights(all(dataOf(plot(runge, "--no-terms")), "polyline").get(0)));
  }

  @ParameterizedTest
  @CsvSource({
    "poly h over Q = 1, --range=3, expected a range",
    "poly h over Q = 1, --range=2..2, no width",
    "poly h over Q = 1, --range=0..1 --at=2, outside --range",
    "poly h mod 7 = 1, --range=0..1024, at most 1024",
    "poly h mod 7 = 1, --range=0..1/2, must be an integer",
    "basis h mod 7 on 0..1, --no-terms, only its terms"
  })
  void aBadOptionIsRefused(String text, String options, String message) throws Exception {
    List<Object> line = new ArrayList<>(List.of("plot", declare(text), "h", "-o", "-"));
    line.addAll(List.of(options.split(" ", -1)));

    assertThat(interp(line.toArray()).refusal()).contains(message);
  }

  @Test
  void longNumbersGiveThePictureOfShortOnesAtTheSameScale() throws Exception {
    String scaled =
        "const c = 3^900 / 7^200; poly h over Q through <(c, 3c), (2c, 5c), (4c, 8c), (5c, 4c)>";
    List<Element> expected = all(dataOf(plot(H)), "polyline");
    List<Element> lines = all(dataOf(plot(scaled)), "polyline");

    assertThat(lines).hasSameSizeAs(expected);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(heights(lines.get(i))).containsExactly(heights(expected.get(i)), within(0.11));
    }
  }

  @Test
  void nodesTooLongForAValueBetweenThemNeedARange() throws Exception {
    String far = IntStream.range(0, 17).mapToObj(i -> i + ", ").collect(Collectors.joining());

    assertThat(
            interp("plot", declare("basis h over Q on <" + far + "2^65536>"), "h", "-o", "-")
                .refusal())
        .contains("[LimitExceeded]", "--range");
  }

  private Element plot(String text, String... options) throws Exception {
    Path picture = root.resolve("h.svg");
    List<Object> line = new ArrayList<>(List.of("plot", declare(text), "h", "-o", picture));
    line.addAll(List.of(options));
    assertThat(interp(line.toArray()).results()).isEmpty();
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(picture.toFile())
        .getDocumentElement();
  }

  private Path declare(String text) throws IOException {
    return Files.writeString(root.resolve("a.interp"), text);
  }

  private static Element dataOf(Element svg) {
    return all(svg, "g").stream()
        .filter(g -> g.hasAttribute("clip-path"))
        .findFirst()
        .orElseThrow();
  }

  private static double[] heights(Element line) {
    return Arrays.stream(line.getAttribute("points").split(" "))
        .mapToDouble(point -> Double.parseDouble(point.substring(point.indexOf(',') + 1)))
        .toArray();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
