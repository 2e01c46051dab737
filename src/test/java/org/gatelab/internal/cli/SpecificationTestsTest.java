package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** {@code verify --against FILE --tests}, where the file holds only ports and tests. */
class SpecificationTestsTest {
  @TempDir Path folder;
  private Workbench bench;
  private Path teacher;

  private Path json(String name, String text) {
    return bench.file(name, text.replace('\'', '"'));
  }

  /** Its y is a and not b, and its n is not a. The columns are not in the order of the ports. */
  @BeforeEach
  void writeTeacher() {
    bench = new Workbench(folder);
    teacher =
        json(
            "teacher.json",
            """
            {'inputs': ['a', 'b'], 'outputs': ['y', 'n', 'lamp'], 'tests': [
              {'name': 'gate', 'table': ['b a | y', '0 0 | 0',
                                         '0 1 | 1', '1 0 | 0', '1 1 | 0']},
              {'name': 'inverter', 'table': ['a b | n', '0 0 | 1', '1 0 | 0']}]}""");
  }

  private Path student(String name, String gate) {
    return bench.circuit(name, "a b", "y n", "n = NOT a", "y = " + gate + " n b");
  }

  private JsonNode verify(int exit, Path student, Object... more) {
    Object[] call = new Object[more.length + 4];
    System.arraycopy(new Object[] {student, "--against", teacher, "--tests"}, 0, call, 0, 4);
    System.arraycopy(more, 0, call, 4, more.length);
    return Workbench.verify(exit, call);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "json", "junit"})
  void aClassInMixedFormatsIsGradedInEveryFormat(String format) {
    Path verilog =
        bench.file(
            "right.v",
            "module m(input B, A, output n, y); assign y = A & ~B; assign n = ~A; endmodule");
    Path wrong = student("wrong.json", "AND");
    Run run = Run.of("verify", verilog, wrong, "--against", teacher, "--tests", "--format", format);
    assertThat(run.exits(1).out().replaceAll("&apos;|&#39;", "'"))
        .contains("it passes the specification's 2 tests")
        .contains("it passes 1 of the specification's 2 tests; in 'gate': ");
  }

  @Test
  void aFailureNamesTheTeachersLineAndReplays() {
    JsonNode result = verify(1, student("wrong.json", "AND"));
    assertThat(Workbench.text(result, "/tests/0/file")).isEqualTo(teacher.toString());
    assertThat(result.at("/mismatches/0/line").asInt()).isEqualTo(3);
    assertThat(Workbench.text(result, "/replay")).contains("--set").doesNotContain("teacher");
  }

  @Test
  void aStudentsOwnTestsAreIgnored() {
    Path cheat =
        json(
            "cheat.json",
            """
            {'inputs': ['a', 'b'], 'outputs': ['y', 'n'], 'wires': {'y': 'a', 'n': 'b'},
             'tests': [{'table': ['a b | y n', '0 0 | 0 0']}]}""");
    assertThat(Workbench.text(Workbench.verify(0, cheat), "/verdict")).isEqualTo("pass");
    assertThat(Workbench.text(verify(1, cheat), "/reason")).startsWith("it passes 0 of");
    assertThat(Run.of("verify", cheat, "--tests").exits(2).err()).contains("--against");
  }

  @Test
  void byPositionPortsPairWithTheTeachersPortsAndNotWithColumns() {
    Path right = bench.circuit("r.json", "b a", "n y", "y = NOT b", "n = NOR y a");
    assertThat(Workbench.text(verify(0, right, "--match", "position"), "/verdict"))
        .isEqualTo("pass");
    Path byColumns = bench.circuit("c.json", "p q", "r s", "s = NOT q", "r = NOR s p");
    verify(1, byColumns, "--match", "position");
    verify(0, byColumns, "--map", "q=a,p=b,r=y,s=n");
    JsonNode unpaired = verify(2, byColumns);
    assertThat(unpaired.get("gates").asInt()).isEqualTo(2);
    assertThat(Workbench.text(unpaired, "/diagnostics/0/hint")).contains("--match position");
  }

  @Test
  void testsArePickedByNameAndThePassSaysSo() {
    Path half = bench.circuit("half.json", "a", "n", "n = NOT a");
    verify(2, half);
    assertThat(Workbench.text(verify(0, half, "--test", "inverter"), "/reason"))
        .startsWith("it passes the specification's test: right in all 2 rows")
        .endsWith("left out as asked: the test 'gate'");
    assertThat(Run.of("verify", half, "--against", teacher, "--test", "invertor").exits(2).err())
        .contains("there is no test 'invertor'", "did you mean 'inverter'");
  }

  @Test
  void ownTestsArePickedByNameToo() {
    Path own =
        json(
            "own.json",
            """
            {'inputs': ['a'], 'outputs': ['y'], 'wires': {'y': 'a'},
             'tests': [{'table': ['a | y', '0 | 1']}, {'table': ['a | y', '1 | 1']}]}""");
    assertThat(Workbench.text(Workbench.verify(0, own, "--test", "test 2"), "/tests/0/name"))
        .isEqualTo("test 2");
    Workbench.verify(1, own, "--test", "test 1");
    Workbench.verify(2, own, "--test", "test 3");
  }

  @Test
  void rulesAndIgnoredColumnsApply() {
    assertThat(Workbench.text(verify(1, student("r.json", "NOR"), "--allow", "NOT"), "/reason"))
        .contains("NOR");
    teacher =
        json(
            "both.json",
            "{'inputs': ['a', 'b'], 'outputs': ['y', 'n'], 'tests': [{'table': ['a b | y n', '1 0 | 1 0']}]}");
    Path wrong = student("w.json", "AND");
    verify(1, wrong);
    verify(0, wrong, "--ignore", "y", "--strict");
    verify(0, wrong, "--ignore", "y", "--strict", "--match", "position");
  }

  @Test
  void aBusPairsWithSinglePortsAndMustHaveItsWidth() {
    teacher =
        json(
            "bus.json",
            "{'inputs': ['d[1:0]'], 'outputs': ['y'], 'tests': [{'table': ['d | y', '00 | 0', '01 | 1']}]}");
    verify(0, bench.circuit("bits.json", "d0 d1", "y", "y = BUF d0"));
    verify(1, bench.circuit("swapped.json", "d0 d1", "y", "y = BUF d1"));
    verify(2, bench.circuit("narrow.json", "d", "y", "y = BUF d"));
  }

  @Test
  void theClockPairsWhateverItsNameAndCannotBeLeftOut() {
    teacher =
        json(
            "clocked.json",
            "{'inputs': ['T', 'd'], 'outputs': ['q'], 'tests': [{'table': ['T d | q', 'C 1 | 1', 'C 0 | 0']}]}");
    verify(0, bench.circuit("right.json", "d clk", "q", "q = DFF d clk"));
    verify(2, bench.circuit("wire.json", "d", "q", "q = BUF d"));
  }

  @Test
  void withoutTheFlagANoteNamesIt() {
    assertThat(Run.of("verify", student("r.json", "NOR"), "--against", teacher).exits(2).err())
        .contains("this file holds 2 tests, which --tests would run");
    Path plain = student("plain.json", "NOR");
    assertThat(Run.of("verify", plain, "--against", plain, "--tests").exits(2).err())
        .contains("the specification has no tests");
  }

  @Test
  void theTeachersTablesAreNeverOverwritten() {
    Path table = bench.file("rows.csv", "a,n\n0,1\n");
    Path file = json("t.json", "{'inputs': ['a'], 'outputs': ['n'], 'tests': ['rows.csv']}");
    Run.of("verify", student("r.json", "NOR"), "--against", file, "--tests", "-o", table).exits(2);
    assertThat(table).hasContent("a,n\n0,1\n");
  }
}
