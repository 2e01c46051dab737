package org.gatelab.internal.format.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gatelab.internal.format.Loading.error;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.flags.Flags;
import org.gatelab.internal.format.Loading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonMistakesTest {
  private static final String GOOD =
      """
      {
      "inputs": ["alpha", "b[1:0]"],
      "outputs": ["y", "z"],
      "gates": [{"type": "AND", "in": ["alpha", "b[0]"], "out": "y"}],
      "parts": [{"use": "inner", "connect": {"data": "b", "odd": "z"}}],
      "modules": [{"name": "inner", "inputs": ["data[1:0]"], "outputs": ["odd"],
      "gates": [{"type": "XOR", "in": ["data"], "out": "odd"}]}]
      }
      """;

  /** One slip gives one error, at its place and with words that lead to the cure. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "AND"          | "ADN"                      | unknown-type 4:20   | did you mean 'AND'?
          "AND"          | "inverter"                 | unknown-type 4:20   | did you mean 'NOT'?
          "AND"          | "NOT"                      | input-count 4:11    | exactly one input
          "AND"          | "DFF"                      | unknown-key 4:11    | 'd' and 'clk'
          "AND"          | "AND", "clk": "alpha"      | unknown-key 4:27    | only a DFF
          "AND"          | "AND", "type": "OR"        | duplicate-key 4:27  | given twice
          "AND"          | "AND", "delay": 1.5        | wrong-value 4:36    | whole number
          "AND"          | "AND", "delay": "2"        | wrong-value 4:36    | without quotes
          "AND"          | "AND", "delay": -1         | wrong-value 4:36    | 0 or more
          "AND"          | "AND", "delay": 1e99       | limit 4:36          | steps of delay
          "AND"          | "AND", "init": 2           | wrong-value 4:35    | power-up
          "type": "AND", | ``                         | missing-key 4:11    | no 'type'
          "in"           | "inputs"                   | unknown-key 4:27    | did you mean 'in'?
          "out"          | "otu"                      | unknown-key 4:52    | did you mean 'out'?
          "out": "y"     | "out": "b"                 | width-mismatch 4:59 | 'b' has 2
          "gates"        | "Gates"                    | unknown-key 4:1     | did you mean 'gates'?
          "b[0]"]        | "alpah"]                   | undriven 4:43       | did you mean 'alpha'?
          "b[0]"]        | "!alpha"]                  | undriven 4:43       | with a NOT gate
          "b[0]"]        | "b0"]                      | undriven 4:43       | did you mean 'b[0]'?
          "b[0]"]        | "b[2]"]                    | undriven 4:43       | has no bit 2
          "b[0]"]        | "b[0], b[1]"]              | undriven 4:43       | is one net
          "b[0]"]        | "inner_1.odd"]             | undriven 4:43       | through its ports
          "AND"          | =                          | syntax 4:20         | but found '='
          "b[0]"]        | 7]                         | wrong-value 4:43    | in quotes
          "b[0]"]        | ["b"]]                     | wrong-value 4:43    | not a list
          ["y", "z"]     | "y"                        | wrong-value 3:12    | must be a list
          "b[1:0]"       | "b[2000000000:0]"          | limit 2:21          | bits in a bus
          "b[1:0]"       | "b[99999999999999:0]"      | limit 2:21          | bits in a bus
          "data": "b"    | "data": "alpha"            | width-mismatch 5:48 | has 2 bits, but 'alpha' has 1
          "data": "b"    | "data": [0, 1, 0]          | width-mismatch 5:40 | the list has 3
          "data": "b"    | "date": "b"                | unknown-port 5:40   | did you mean 'data'?
          "data": "b"    | "data": "b", "data": "b"   | duplicate-key 5:53  | given twice
          "data": "b"    | "data": "b", "data[0]": 1  | duplicate-key 5:53  | connected twice
          "use": "inner" | "use": "iner"              | unknown-module 5:19 | did you mean 'inner'?
          "use": "inner" | "use": "c"                 | includes-itself 5:19 | c -> c
          "parts"        | "wires": {"y": 1}, "parts" | two-drivers 5:11    | line 4
          "parts"        | "new": 1, "format": 3, "p" | later-format 5:21   | format 3
          "parts"        | "inputOrder": "b", "parts" | wrong-value 5:15    | each bit
          "AND"          | “AND”                      | syntax 4:20         | curly quote
          "type"         | “type”                     | syntax 4:12         | curly quote
          "AND"          | 'AND'                      | syntax 4:20         | single quotes
          "AND"          | AND                        | syntax 4:20         | write "AND"
          "type"         | type                       | syntax 4:12         | key is not in quotes
          "type":        | "type" =                   | syntax 4:19         | colon
          "AND",         | "AND"                      | syntax 4:26         | comma
          "AND",         | "AND",,                    | syntax 4:26         | key in quotes
          "z"],          | "z],                       | syntax 3:22         | not closed
          "b[0]"]        | "b[0]"}                    | syntax 4:49         | the [ on line 4
          "inner"        | "my\\parts.json"           | syntax 5:23         | backslash
          "odd"}]}]      | "odd"}]}], "wires": {      | syntax 9:1          | the { on line 1
          "odd"}]}]      | "odd"}]}]}                 | syntax 8:1          | closes nothing
          """)
  void aSlipIsExplained(String right, String wrong, String expected, String words) {
    String text = GOOD.replaceFirst(Pattern.quote(right), Matcher.quoteReplacement(wrong));
    Diagnostic found = error(() -> Loading.text("c.json", text));
    assertThat(Loading.brief(found)).as(found.toString()).isEqualTo(expected);
    assertThat(found.toString()).contains(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void severalMistakesComeAtOnceWhateverTheLineEnds(String lineEnd) {
    String text =
        GOOD.replace("AND", "ADN")
            .replace("\"data\": \"b\"", "\"data\": 1")
            .replace("[\"data\"]", "[\"dat\"]")
            .replace("\n", lineEnd);
    assertThat(Loading.errors(() -> Loading.text("c.json", text)))
        .map(Loading::brief)
        .containsExactly("unknown-type 4:20", "width-mismatch 5:48", "undriven 7:34");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "// nothing", "{}", "{\"modules\": []}"})
  void aFileWithoutACircuitSaysSo(String text) {
    assertThat(error(() -> Loading.text("c.json", text)).code().label()).isEqualTo("no-circuit");
  }

  @Test
  void aWidthInPlaceOfARangeIsExplained() {
    Diagnostic found =
        error(() -> Loading.json("{'inputs': ['a[4]'], 'outputs': ['y'], 'wires': {'y': 'a[0]'}}"));
    assertThat(found.hint().in(Flags.COMMAND_LINE)).contains("a[3:0]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"gates\": ", "{\"unknown\": ", "{\"creator\": \"Yosys\", \"x\": "})
  void deepBracketsMeetTheNestingLimit(String start) {
    assertThatThrownBy(() -> Loading.text("c.json", start + "[".repeat(100_000)))
        .hasMessageContaining("200 levels of nesting");
  }
}
