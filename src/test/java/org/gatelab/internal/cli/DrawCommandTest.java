package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.draw.Picture;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.testing.DrawnExample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawCommandTest {
  private static final String ADDER = "circuits/ripple_adder_4.json";

  @TempDir Path folder;

  private static Picture draw(String... arguments) {
    return Picture.of(
        Run.of(Stream.concat(Stream.of("draw"), Stream.of(arguments)).toArray()).ok().out());
  }

  private static String word(Picture picture, String side) {
    return picture.having(side).stream()
        .flatMap(port -> port.texts("value").stream())
        .collect(Collectors.joining());
  }

  @Test
  void anImportedCircuitIsShownAsDrawnWithItsSlips() throws IOException {
    String file = Files.writeString(folder.resolve("slip.circ"), DrawnExample.WITH_SLIP).toString();
    assertThat(draw(file).is("gatelab-authored")).isTrue();
    assertThat(draw(file).styled("marked")).isEmpty();
    assertThat(draw(file, "--auto-layout").is("gatelab-schematic")).isTrue();
    Picture top = draw(file, "--mark-slips");
    assertThat(top.styled("marked")).hasSize(1);
    assertThat(top.texts("legend")).singleElement().asString().contains("'lost' at (220,110)");

    String part = Loading.file(Path.of(file)).root().children().get(0).name();
    Picture inside = draw(file, "--mark-slips", "--part", part, "--critical-path");
    Picture frame = inside.styled("marked").get(0);
    assertThat(1.6 * 220).isBetween(frame.number("x"), frame.number("x") + frame.number("width"));
    assertThat(inside.styled("route").get(0).get("d"))
        .as("the path enters the gate through its bubble")
        .contains("M160 160 256 160", "M352 176 416 176");
  }

  @Test
  void aConvertedFileGivesTheSamePictureAndTheSameBytes() throws IOException {
    Path circ = Files.writeString(folder.resolve("slip.circ"), DrawnExample.WITH_SLIP);
    Path once = folder.resolve("once.json");
    Path twice = folder.resolve("twice.json");
    Run.of("convert", circ, "--keep-parts", "-o", once).ok();
    Run.of("convert", once, "--keep-parts", "-o", twice).ok();
    assertThat(twice).hasSameBinaryContentAs(once);
    assertThat(Run.of("draw", once, "--set", "a=0").ok().out())
        .isEqualTo(Run.of("draw", circ, "--set", "a=0").ok().out());
  }

  @Test
  void valuesAreThoseOfThePapersExampleOnEveryPieceOfANet() {
    Picture picture = draw("gray-to-binary:3", "--set", "g=110");
    assertThat(word(picture, "data-input")).isEqualTo("110");
    assertThat(word(picture, "data-output")).isEqualTo("100");
    List<Picture> nets = picture.having("data-net");
    assertThat(nets)
        .allMatch(net -> net.texts("value").stream().allMatch(digit -> net.is("v" + digit)));
    for (String style : List.of("wire", "dot", "value")) {
      assertThat(nets.stream().flatMap(net -> net.styled(style).stream()))
          .isNotEmpty()
          .hasSameSizeAs(picture.styled(style));
    }
  }

  @Test
  void aListOfValuesShowsItsLastRow() {
    assertThat(word(draw("direct-reflected:3", "--set", "rst=0,0,0,0"), "data-output"))
        .isEqualTo("110");
  }

  @Test
  void anInputLeftOutIsUnknownWithAWarning() {
    Run run = Run.of("draw", "binary-to-gray:2", "--set", "b[1]=1").ok();
    assertThat(word(Picture.of(run.out()), "data-output")).isEqualTo("1x");
    assertThat(run.err()).contains("b[0]");
  }

  @Test
  void theCriticalPathOfAnAdderRunsThroughEachPartOnce() {
    Picture picture = draw(ADDER, "--critical-path");
    assertThat(picture.having("data-part")).hasSize(4).allMatch(part -> part.is("critical"));
    assertThat(picture.styled("route")).hasSize(5);
  }

  @Test
  void theCriticalPathLeavesOtherBranchesUnmarked() {
    Picture picture = draw("gray-to-binary-tree:4", "--critical-path");
    assertThat(picture.having("data-cell").stream().filter(cell -> cell.is("critical"))).hasSize(2);
    assertThat(picture.styled("route")).hasSize(3);
  }

  @Test
  void partsAreBoxesUnlessOpened() {
    assertThat(draw(ADDER).having("data-cell")).isEmpty();
    assertThat(draw(ADDER, "--flatten").having("data-cell")).hasSize(20);
    Picture inside =
        draw(ADDER, "--part", "bit1", "--set", "a=0b0011", "--set", "b=0b0001", "--set", "cin=0");
    assertThat(word(inside, "data-input")).isEqualTo("101");
    assertThat(word(inside, "data-output")).isEqualTo("10");
  }

  @Test
  void aNetNamedLikeMarkupStaysText() {
    String circuit =
        """
        {"name": "</title><script>", "inputs": ["<script>"], "outputs": ["\\"&'"],
         "gates": [{"type": "NOT", "in": ["<script>"], "out": "]]><b>", "name": "<i>"},
                   {"type": "NOT", "in": ["]]><b>"], "out": "\\"&'"}]}
        """;
    Picture picture = Picture.of(Run.withInput(circuit, "draw", "-").ok().out());
    assertThat(picture.texts("name")).containsExactly("<script>", "\"&'");
    assertThat(picture.texts("note")).containsExactly("]]><b>");
    assertThat(picture.tagged("*"))
        .extracting(one -> one.root().getTagName())
        .doesNotContain("script", "b", "i");
  }

  @Test
  void tooLargeACircuitIsRefusedWithAConeThatWorks() {
    Path file = folder.resolve("big.svg");
    assertThat(Run.of("draw", "binary-to-gray:2000", "-o", file).exits(2).err())
        .contains("1,000", "--cone 'g[0]'");
    assertThat(file).doesNotExist();
    Run.of("draw", "binary-to-gray:2000", "--cone", "g[0]", "-o", file).ok();
    assertThat(file).content().contains("b[1]").doesNotContain("b[2]");
    assertThat(Run.of("draw", "gray-to-binary:900").exits(2).err()).contains("--cone");
  }

  @Test
  void mistakesGetAHint() {
    assertThat(Run.of("draw", ADDER, "--part", "bit9").exits(2).err())
        .contains("did you mean 'bit0'");
    assertThat(Run.of("draw", ADDER, "--cone", "carry-out").exits(2).err()).contains("sum[3:0]");
    assertThat(Run.of("draw", ADDER, "-o", folder.resolve("a.png")).exits(2).err())
        .contains("'a.svg'");
    assertThat(Run.of("draw", ADDER, "--part", "bit0", "--flatten").exits(2).err())
        .contains("combined");
  }
}
