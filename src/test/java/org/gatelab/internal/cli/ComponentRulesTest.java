package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.cli.Workbench.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of an assignment, for circuits with components, memories and shared nets. */
class ComponentRulesTest {
  private static final String HIDDEN_ADDER =
      """
      {"inputs": ["a", "b"], "outputs": ["y"], "parts": [{"use": "inner", "connect": {"a": "a", "b": "b", "y": "y"}}],
       "modules": [{"name": "inner", "inputs": ["a", "b"], "outputs": ["y"],
         "parts": [{"component": "adder", "connect": {"a": "a", "b": "b", "sum": "y"}}]}]}
      """;
  private static final String ROM =
      """
      {"inputs": ["a", "b"], "outputs": ["y"], "parts": [
        {"component": "rom", "bits": 1, "addressBits": 2, "data": [0, 1, 1, 0],
         "connect": {"address": ["a", "b"], "q": "y"}}]}
      """;
  private static final String BUS =
      """
      {"inputs": ["a", "b"], "outputs": ["y"], "pulls": {"y": 0}, "gates": [
        {"type": "NOT", "in": ["a"], "out": "na"}, {"type": "NOT", "in": ["b"], "out": "nb"},
        {"type": "TRIBUF", "in": ["a", "nb"], "out": "y"},
        {"type": "TRIBUF", "in": ["na", "b"], "out": "y"},
        {"type": "TRIBUF", "in": [1, 0], "out": "y"}]}
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  /** Checks a circuit that is an XOR, and expects a pass or else a breach with these words. */
  private void expect(String file, String circuit, String rules, String breach) {
    List<Object> call = new ArrayList<>(List.of(bench.file(file, circuit), "--expr", "y = a ^ b"));
    call.addAll(List.of(rules.split(" ", -1)));
    boolean passes = breach.equals("pass");
    assertThat(verify(passes ? 0 : 1, call.toArray()).toString()).contains(breach);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--allow AND,XOR | it uses the component adder, and only AND and XOR are allowed",
        "--allow gates,DFF | it uses the component adder, and only gates and DFF are allowed",
        "--allow gates,half-adder | it uses the component adder",
        "--allow adder | pass",
        "--allow NAND,Adder | pass",
        "--max-gates 2 | pass",
        "--allow adder --max-gates 1 | it has 2 gates"
      })
  void aComponentMustBeNamedAtAnyDepthAndItsGatesCount(String rules, String breach) {
    expect("c.json", HIDDEN_ADDER, rules, breach);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--strict | pass",
        "--max-gates 100 | it uses a rom",
        "--max-depth 100 | it uses a rom",
        "--max-fan-in 100 | it uses a rom",
        "--allow gates,DFF,ram | it uses the component rom",
        "--allow gates --max-gates 100 | it uses the component rom",
        "--allow rom --max-gates 0 --max-fan-in 2 | pass"
      })
  void aMemoryDodgesNoLimit(String rules, String breach) {
    expect("c.json", ROM, rules, breach);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--allow NOT,TRIBUF --max-fan-in 3 --max-gates 5 | pass",
        "--allow gates | pass",
        "--allow NOT | it uses TRIBUF, and only NOT is allowed"
      })
  void aSharedNetIsNoGate(String rules, String breach) {
    expect("c.json", BUS, rules, breach);
  }

  @Test
  void aModuleThatIsOnlyNamedLikeAComponentIsNone() {
    String verilog =
        """
        module adder(input a, b, output y); xor(y, a, b); endmodule
        module top(input a, b, output y); adder add(a, b, y); endmodule
        """;
    expect("c.v", verilog, "--allow XOR", "pass");
    expect("c.v", verilog, "--allow adder", "it uses XOR, and only adder is allowed");
  }

  @Test
  void noRepairChangesAGateInsideAComponent() {
    Path circuit = bench.file("c.json", HIDDEN_ADDER);
    assertThat(Run.of("verify", circuit, "--expr", "y = a | b").exits(1).out())
        .doesNotContain("To mend it");
  }
}
