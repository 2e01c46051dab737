package course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.gatelab.Circuit;
import org.gatelab.Simulation;
import org.gatelab.Specification;
import org.junit.jupiter.api.Test;

/** How a course tests circuits from JUnit. gatelab's own build compiles and runs this file. */
class AdderTest {
  private final Circuit ripple = Circuit.load(Path.of("circuits/ripple_adder_4.json"));

  @Test
  void nineAndFiveMakeFourteen() {
    Simulation simulation = ripple.simulate().set("a", 9).set("b", 5).set("cin", 0).run();
    assertEquals(14, simulation.value("sum"));
  }

  @Test
  void everyRowOfTheTableHolds() {
    ripple.verify(Specification.table(Path.of("circuits/ripple_adder_4.csv"))).assertPassed();
  }

  @Test
  void lookingAheadGivesTheSameSumsSooner() {
    Circuit lookahead = Circuit.load(Path.of("circuits/lookahead_adder_4.json"));
    lookahead.verify(Specification.circuit(ripple)).assertPassed();
    assertTrue(lookahead.depth() < ripple.depth());
  }

  @Test
  void aCircuitCanBeBuiltInCode() {
    Circuit halfAdder =
        Circuit.builder("half_adder")
            .inputs("a", "b")
            .outputs("sum", "carry")
            .gate("XOR", "sum", "a", "b")
            .gate("AND", "carry", "a", "b")
            .build();
    halfAdder.verify(Specification.expression("sum = a'b + ab'; carry = ab")).assertPassed();
  }
}
