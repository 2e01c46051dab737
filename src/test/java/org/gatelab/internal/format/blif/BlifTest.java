package org.gatelab.internal.format.blif;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Cost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlifTest {
  private static Netlist blif(String text) {
    return Loading.text("c.blif", text.replace(";", "\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "111 1, AND",
    "111 0, NAND",
    "000 1, NOR",
    "000 0, OR",
    "1-- 1;-1- 1;--1 1, OR",
    "0-- 1;-0- 1, NAND",
    "001 1;010 1;100 1;111 1, XOR",
    "001 0;010 0;100 0;111 0, XNOR",
    "1-- 1;01- 1;001 1, OR",
    "-0- 1, NOT",
    "--0 0, BUF"
  })
  void theCoverOfAGateBecomesThatGate(String rows, CellType type) {
    Netlist netlist = blif(".inputs a b c;.outputs y;.names a b c y;" + rows);
    assertThat(Cost.of(netlist).byType()).isEqualTo(Map.of(type, 1));
  }

  @Test
  void randomCoversComputeWhatTheirRowsSay() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int width = 1 + random.nextInt(4);
      List<String> rows =
          Stream.generate(
                  () ->
                      random
                          .ints(width, 0, 5)
                          .mapToObj(i -> "0101-".substring(i, i + 1))
                          .collect(Collectors.joining()))
              .limit(1 + random.nextInt(6))
              .toList();
      boolean onSet = random.nextBoolean();
      String inputs = "a b c d ".substring(0, 2 * width);
      String cover =
          rows.stream().map(row -> row + (onSet ? " 1;" : " 0;")).collect(Collectors.joining());
      Netlist netlist = blif(".inputs " + inputs + ";.outputs y;.names " + inputs + "y;" + cover);
      for (int value = 0; value < 1 << width; value++) {
        String word = Logic.text(Logic.word(value, width));
        boolean covered = rows.stream().anyMatch(row -> word.matches(row.replace('-', '.')));
        assertThat(Loading.outputs(netlist, word))
            .as("%s at %s", cover, word)
            .isEqualTo(covered == onSet ? "1" : "0");
      }
    }
  }

  @Test
  void invertersAreSharedAndTakeNoNameOfTheFile() {
    Netlist netlist = blif(".inputs a b;.outputs y a_not;.names a b y;01 1;.names a b a_not;01 0");
    assertThat(Cost.of(netlist).byType()).containsEntry(CellType.NOT, 1);
    assertThat(Loading.outputs(netlist, "01")).isEqualTo("10");
  }

  @Test
  void constantsContinuedLinesAndDontCaresAreRead() {
    Netlist netlist =
        blif(
            ".model m # c;.inputs a \\; b;.outputs zero one;.outputs y;.names zero;.names one;1;.names a b \\;y;1\\;0 1;.exdc;.names a y;1 1");
    assertThat(Loading.outputs(netlist, "10") + Loading.outputs(netlist, "11"))
        .isEqualTo("011" + "010");
  }

  @Test
  void bitsFormABusAndKeepTheirDeclaredOrder() {
    Netlist netlist = blif(".inputs a[0] c a[1] a[2] gap[0] gap[2];.outputs a[0]");
    assertThat(Loading.ports(netlist)).isEqualTo("a[2:0] c gap[0] gap[2] -> a[0:0]");
    assertThat(netlist.declaredInputOrder()).containsExactly(2, 3, 1, 0, 4, 5);
  }

  /** The inputs are D and the control. */
  @ParameterizedTest
  @CsvSource({
    ".latch d q,                  x 1 1 1 1 0",
    ".latch d q 0,                0 1 1 1 1 0",
    ".latch d q re NIL 2,         x 1 1 1 1 0",
    ".clock c;.latch d q 0,       0 1 1 1 1 0",
    ".inputs c;.latch d q re c 1, 1 1 1 1 1 0",
    ".clock c;.latch d q fe c,    x x x 0 0 0",
    ".inputs c;.latch d q ah c 0, 0 1 0 0 0 0",
    ".inputs c;.latch d q al c 3, 1 1 1 1 0 0",
    ".inputs c;.latch d q as c 0, 1 1 0 1 0 0"
  })
  void latchesComeInAllForms(String statements, String expected) {
    Netlist netlist = blif(".inputs d;.outputs q;" + statements);
    String[] rows = {"10", "11", "01", "10", "00", "01"};
    assertThat(Loading.simulated(netlist, rows)).isEqualTo(expected);
  }

  @Test
  void theAddedClockReachesIntoSubcircuits() {
    Netlist netlist =
        blif(
            ".model top;.inputs d;.outputs q;.subckt stage y=t x[0]=d;.subckt stage x[0]=t y=q;.end;.model stage;.inputs x[0];.outputs y;.latch x[0] y 0;.end");
    assertThat(Loading.simulated(netlist, "1C", "0C", "0C")).isEqualTo("0 1 0");
  }

  @Test
  void searchPullsInTheModelsOfAnotherFile(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("lib.blif"), ".model flip\n.inputs a\n.outputs y\n.names a y\n0 1\n");
    Path top =
        Files.writeString(
            folder.resolve("top.blif"),
            ".search lib.blif\n.inputs p\n.outputs q\n.subckt flip a=p y=q\n");
    assertThat(Loading.outputs(Loading.file(top), "0")).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource({
    ".names a y;11 1, bad-cover 4:1",
    ".names a y;2 1, bad-cover 4:1",
    ".names a y;1 1;0 0, bad-cover 5:1",
    ".name a y, unknown-keyword 3:1",
    ".latch a y rising a, bad-latch 3:1",
    ".subckt nowhere x=a, unknown-module 3:9",
    ".subckt c a = a, syntax 3:11",
    ".subckt c a=a y=y, includes-itself 3:9",
    ".names b y;1 1, undriven 3:8",
    ".end;.names a y, syntax 4:1"
  })
  void aMistakeIsReportedOnceAtItsPlace(String statements, String expected) {
    assertThat(Loading.brief(Loading.error(() -> blif(".inputs a;.outputs y;" + statements))))
        .isEqualTo(expected);
  }
}
