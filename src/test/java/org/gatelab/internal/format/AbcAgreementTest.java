package org.gatelab.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.gatelab.internal.testing.Sketches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ABC proves what we write against the original file, so that no mistake of ours can hide. */
class AbcAgreementTest {
  private static final List<CircuitFormat> FORMATS =
      List.of(CircuitFormat.BENCH, CircuitFormat.BLIF);

  @TempDir Path folder;

  private String abc(String script) {
    return Programs.run(folder, Needs.program("berkeley-abc", "abc", "yosys-abc"), "-c", script);
  }

  private String write(Netlist netlist, CircuitFormat format) throws IOException {
    String name = "written" + format.ending();
    Files.writeString(folder.resolve(name), Loading.written(netlist, format));
    return name;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "iscas85/c17.bench",
        "iscas85/c499.bench",
        "iscas85/c2670.bench",
        "iscas85/c6288.bench",
        "iscas89/s27.bench",
        "iscas89/s1196.bench",
        "epfl/adder.blif",
        "epfl/ctrl_size_2023.blif",
        "epfl/i2c_size_2024.blif",
        "mcnc/C432.blif",
        "mcnc/alu4.blif",
        "mcnc/i3.blif",
        "mcnc/misj.blif",
        "mcnc/lion.blif",
        "mcnc/mm4a.blif",
        "mcnc/tbk.blif"
      })
  void whatIsWrittenEqualsTheOriginal(String name) throws IOException {
    String original = "original" + name.substring(name.lastIndexOf('.'));
    Netlist netlist = Loading.file(Files.copy(Needs.netlist(name), folder.resolve(original)));
    boolean clocked = netlist.flipFlopCount() > 0;
    if (!clocked) {
      netlist = Loading.text("c.json", Loading.written(netlist, CircuitFormat.JSON));
    }
    for (CircuitFormat format : FORMATS) {
      assertThat(abc((clocked ? "dsec " : "cec -n ") + original + " " + write(netlist, format)))
          .contains("Networks are equivalent");
    }
  }

  @Test
  void wideParityConstantsAndOddNamesReachAbc() throws IOException {
    Netlist netlist =
        Loading.json(
            """
            {'inputs': ['a b', 'INPUT', 'w[9:0]'], 'outputs': ['OUTPUT(y)', '.z=#', 'k', 'copy'], 'wires': {'k': 1, 'copy': 'a b'},
             'gates': [{'type': 'XNOR', 'in': ['w', 'a b', 1], 'out': 'OUTPUT(y)'}, {'type': 'XOR', 'in': ['t'], 'out': '.z=#'},
                       {'type': 'NOR', 'in': ['INPUT', 'INPUT', 0], 'out': 't'}]}
            """);
    Files.writeString(
        folder.resolve("meant.eqn"),
        "INORDER = a i w9 w8 w7 w6 w5 w4 w3 w2 w1 w0;\nOUTORDER = y z k c;\nk = 1;\nc = a;\nz = !i;\np0 = a;\ny = p10;\n"
            + IntStream.range(0, 10)
                .mapToObj(
                    i ->
                        "pJ = pI * !wI + !pI * wI;\n"
                            .replace("I", "" + i)
                            .replace("J", "" + (i + 1)))
                .collect(Collectors.joining()));
    for (CircuitFormat format : FORMATS) {
      assertThat(abc("cec -n meant.eqn " + write(netlist, format)))
          .contains("Networks are equivalent");
    }
  }

  @Test
  void abcSeesADifferenceWhereThereIsOne() throws IOException {
    String first = write(Sketches.of("a b", "y", "y = AND a b"), CircuitFormat.BENCH);
    String second = write(Sketches.of("a b", "y", "y = OR a b"), CircuitFormat.BLIF);
    assertThat(abc("cec " + first + " " + second)).contains("NOT EQUIVALENT");
  }
}
