package org.gatelab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
  private static Circuit.Builder halfAdder(String carryGate) {
    return Circuit.builder("half")
        .inputs("a", "b")
        .outputs("y[1:0]")
        .gate("XOR", "y[0]", "a", "b")
        .gate(carryGate, "y[1]", "a", "b");
  }

  @Test
  void aSharedNetFloatsIsPulledAndShowsAFight() {
    Simulation bus =
        Circuit.builder("bus")
            .inputs("e")
            .outputs("pulled")
            .inouts("io")
            .gate("TRIBUF", "io", "1", "e")
            .gate("TRIBUF", "pulled", "0", "e")
            .pull("pulled", true)
            .build()
            .simulate();
    assertThat(bus.set("e", 0).run().bits("io") + bus.bits("pulled")).isEqualTo("z1");
    assertThat(bus.set("e", 1).run().bits("io") + bus.bits("pulled")).isEqualTo("10");
    assertThat(bus.warnings()).isEmpty();
    assertThat(bus.set("io", 0).run().bits("io")).isEqualTo("x");
    assertThat(bus.warnings()).singleElement().asString().contains("'io' is driven to 1");
    assertThat(bus.set("io", "Z").run().value("io")).isEqualTo(1);
  }

  @Test
  void aBuiltCircuitSurvivesSavingAndAdds(@TempDir Path folder) {
    assertThat(halfAdder("AND").build().save(folder.resolve("half.v"))).isEmpty();
    Circuit circuit = Circuit.load(folder.resolve("half.v"));
    assertThat(circuit.outputs()).isEqualTo(Map.of("y", 2));
    assertThat(List.of(circuit.gates(), circuit.depth(), circuit.flipFlops()))
        .containsExactly(2, 1, 0);
    Simulation simulation = circuit.simulate().set("a", 0).run();
    assertThat(simulation.bits("y")).isEqualTo("0x");
    assertThatThrownBy(() -> simulation.value("y")).isInstanceOf(IllegalStateException.class);
    assertThat(simulation.set("a", 1).set("b", "1").run().value("y")).isEqualTo(2);
    assertThat(List.of(simulation.steps(), simulation.events(), simulation.glitches()))
        .containsExactly(1L, 2L, 0L);
  }

  @Test
  void aFailureGivesInputsThatReplayIt() {
    Result result =
        halfAdder("OR").build().verify(Specification.expression("y[1] = ab; y[0] = a ^ b"));
    assertThat(result.verdict()).isEqualTo(Result.Verdict.FAIL);
    assertThat(result.counterexample()).containsExactly(Map.of("a", "0", "b", "1"));
    assertThatThrownBy(result::assertPassed)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("AND");
  }

  @Test
  void portsThatDoNotPairAreAnErrorWithBothLists() {
    Result result =
        halfAdder("AND").build().verify(Specification.circuit(Circuit.design("pipeline", 2)));
    assertThat(result.verdict()).isEqualTo(Result.Verdict.ERROR);
    assertThat(result.toString()).contains("clk", "y[1:0]");
  }

  @Test
  void aClockIsPulsedOrDrivenByHand() {
    Circuit toggle =
        Circuit.builder("t")
            .inputs("clk")
            .outputs("y")
            .flipFlop("q", "n", "clk")
            .gate("not", "n", "q")
            .wire("y", "q")
            .build();
    Simulation simulation = toggle.simulate();
    assertThat(simulation.pulse("clk").run().value("y")).isEqualTo(1);
    assertThat(simulation.set("clk", 1).run().value("y")).isEqualTo(0);
    assertThat(simulation.warnings()).isEmpty();
  }

  @Test
  void mistakesAreToldInTheUsersTerms() {
    assertThatThrownBy(() -> halfAdder("NADN").build())
        .isInstanceOf(CircuitException.class)
        .hasMessageStartingWith("error: ")
        .hasMessageContaining("NAND");
    assertThatThrownBy(() -> Circuit.design("pipline", 4))
        .isInstanceOf(CircuitException.class)
        .hasMessageContaining("'pipeline'");
    Simulation simulation = Circuit.design("binary-to-gray", 3).simulate();
    assertThatThrownBy(() -> simulation.set("b", 8)).hasMessage("8 does not fit the 3 bits of 'b'");
    assertThatThrownBy(() -> simulation.set("B", 1)).hasMessageContaining("did you mean 'b'?");
  }

  @Test
  void anOscillationEndsTheSimulation() {
    Simulation ring =
        Circuit.parse("INPUT(on)\nOUTPUT(y)\ny = NAND(on, y)\n")
            .simulate()
            .set("on", 0)
            .run()
            .set("on", 1);
    assertThatThrownBy(ring::run)
        .isInstanceOf(CircuitException.class)
        .hasMessageContaining("period of 2 steps");
    assertThatThrownBy(ring::run).isInstanceOf(IllegalStateException.class);
  }
}
