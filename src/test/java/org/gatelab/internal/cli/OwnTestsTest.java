package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.operations.ConvertRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** {@code verify} without a specification, and the files of data and tests that a circuit names. */
class OwnTestsTest {
  private static final String COUNTS =
      "{'name': 'counts', 'table': ['clk | q', 'C | 01', 'C | 10']}";

  @TempDir Path folder;

  private Path file(String name, String text) {
    return new Workbench(folder).file(name, text.replace('\'', '"'));
  }

  /** A counter whose tests start in line 3. */
  private Path counter(String name, String tests) {
    return file(
        name,
        """
        {'inputs': ['clk'], 'outputs': ['q[1:0]'],
         'parts': [{'component': 'counter', 'bits': 2, 'connect': {'clk': 'clk', 'q': 'q'}}], 'tests': [
        %s]}"""
            .formatted(tests));
  }

  private Path rom(String name, String data) {
    return file(
        name,
        """
        {'inputs': ['a'], 'outputs': ['q[7:0]'], 'tests': [{'table': ['a | q', '0 | 0x02', '1 | 0x03']}], 'parts': [
          {'component': 'rom', 'addressBits': 1, 'data': %s, 'connect': {'address': 'a', 'q': 'q'}}]}"""
            .formatted(data));
  }

  @Test
  void eachTestStartsFromPowerUp() {
    file("again.csv", "clk,q\nC,01\n");
    JsonNode result = Workbench.verify(0, counter("c.json", COUNTS + ", 'again.csv', " + COUNTS));
    assertThat(Workbench.text(result, "/reason")).isEqualTo("it passes its own 3 tests");
    assertThat(result.get("tests").valueStream().map(test -> test.get("name").asString()))
        .containsExactly("counts", "again.csv", "counts");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "json", "junit"})
  void oneWrongTestFailsItsCircuitInEveryFormat(String format) {
    Path wrong =
        counter(
            "wrong.json",
            COUNTS + ", {'name': 'skips', 'table': ['clk | q', 'C | 10']}, " + COUNTS);
    String reason = "it passes 2 of its own 3 tests; in 'skips': q is wrong in 1 of 1 row";
    assertThat(Run.of("verify", wrong, "--format", format).exits(1).out()).contains(reason);
    assertThat(
            Run.of("verify", counter("right.json", COUNTS), wrong, "--format", format)
                .exits(1)
                .out())
        .contains(reason, "it passes its own test");
  }

  @Test
  void failuresAndErrorsHaveTheirPlaceInTheCircuitsFile() {
    JsonNode wrong =
        Workbench.verify(
            1, counter("c.json", "{'table': ['clk | q',\n\n'C | 01',\n// next\n'C | 11']}"));
    assertThat(wrong.at("/mismatches/0/line").asInt()).isEqualTo(7);
    assertThat(
            Run.of("verify", counter("c.json", "{'table': ['clk | q', 'C | 01', 'C | 2y']}"))
                .exits(2)
                .err())
        .contains("c.json:3:38: error: '2y'");
  }

  @Test
  void aTestThatCannotBeRunIsAnErrorOnlyWhenTestsAreRun() {
    Path circuit = counter("c.json", COUNTS + ", 'gone.csv'");
    assertThat(Run.of("verify", circuit).exits(2).err()).contains("there is no file 'gone.csv'");
    Run.of("verify", circuit, "--against", file("t.csv", "clk,q\nC,01\n")).ok();
    Path copy = folder.resolve("copy.json");
    assertThat(Run.of("convert", circuit, "-o", copy).ok().err()).contains("only its path");
    Run.of("verify", copy).exits(2);
  }

  @Test
  void withoutTestsOfTheTopModuleNothingPasses() {
    Path inner = counter("inner.json", COUNTS);
    Path outer =
        file(
            "outer.json",
            "{'inputs': ['clk'], 'outputs': ['q[1:0]'], 'tests': [], 'parts': [{'use': 'inner.json', 'connect': {'clk': 'clk', 'q': 'q'}}]}");
    assertThat(Run.of("verify", outer).exits(2).err()).contains("verify needs to know");
    assertThat(Run.of("verify", inner, outer).exits(2).out()).contains("1 pass, 1 error");
  }

  @Test
  void rulesHoldAndATestHasItsOwnRadix() {
    Path circuit =
        counter(
            "c.json",
            "{'radix': 'binary', 'table': ['clk | q', 'C | 01', 'C | 10']}, {'table': ['clk | q', 'C | 1', 'C | 2']}");
    Run.of("verify", circuit, "--radix", "decimal").ok();
    assertThat(Workbench.verify(1, circuit, "--max-gates", 0).get("brokenRules")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json", "--keep-parts", "--basis=nand"})
  void aConvertedFileHoldsItsTests(String option) throws IOException {
    Path table = file("in/t.csv", "clk,q\r\nC,01\r\nC,11\r\n");
    Path copy = folder.resolve("copy.json");
    Run.of("convert", counter("in/c.json", COUNTS + ", 't.csv'"), option, "-o", copy).ok();
    Files.delete(table);
    assertThat(
            Workbench.verify(1, copy)
                .get("tests")
                .valueStream()
                .map(test -> test.get("verdict").asString()))
        .containsExactly("pass", "fail");
    assertThat(Run.of("convert", copy, "--format", "blif").ok().err())
        .contains("cannot hold the circuit's own tests");
  }

  @Test
  void aConvertedFileHoldsItsDataAndNeverReplacesIt() throws IOException {
    Path data = file("in/bits.mem", "00000010\n00000011\n");
    assertThat(Run.of("verify", rom("in/c.json", "'bits.mem'")).exits(2).err())
        .contains("\"radix\": \"binary\"");
    Path circuit = rom("in/c.json", "{'file': 'bits.mem', 'radix': 'binary'}");
    Run.of("convert", circuit, "--format", "json", "-o", data).exits(2);
    Run.of("verify", circuit, "-o", data).exits(2);
    Run.of("convert", circuit, "-o", folder.resolve("copy.json")).ok();
    Files.delete(data);
    Run.of("verify", folder.resolve("copy.json")).ok();
  }

  @Test
  void dataAndTablesStayInsideASelfContainedSubmission() {
    file("key.hex", "2 3");
    file("key.csv", "clk,q\nC,01\n");
    for (Path circuit :
        List.of(rom("in/a.json", "'../key.hex'"), counter("in/b.json", "'../key.csv'"))) {
      Run.of("verify", circuit).ok();
      assertThat(Run.of("verify", circuit, "--self-contained").exits(2).err())
          .contains("there is no file '../key.");
    }
  }

  @Test
  void theDigestOfACircuitFollowsItsData() {
    Path circuit = rom("c.json", "'words.hex'");
    file("words.hex", "2 3");
    String before = ConvertRequest.digest(Loading.file(circuit));
    assertThat(ConvertRequest.digest(Loading.file(circuit))).isEqualTo(before);
    file("words.hex", "2 4");
    assertThat(ConvertRequest.digest(Loading.file(circuit))).isNotEqualTo(before);
  }
}
