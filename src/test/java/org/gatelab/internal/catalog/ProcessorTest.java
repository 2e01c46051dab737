package org.gatelab.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Simulator;
import org.junit.jupiter.api.Test;

/** The shipped processor against a model of its instructions, as docs/processor.md lists them. */
class ProcessorTest {
  /** What a program can see. */
  private static final class Model {
    final int[] ram = new int[16];
    int pc;
    int a;
    int out;
    boolean carry;
    boolean halted;

    void execute(int instruction, int in) {
      int n = instruction & 15;
      pc = (pc + 1) % 16;
      switch (instruction >> 4) {
        case 0 -> {}
        case 1 -> a = n;
        case 2 -> a = ram[n];
        case 3 -> ram[n] = a;
        case 4, 5 -> {
          a += instruction >> 4 == 4 ? ram[n] : -ram[n];
          carry = a < 0 || a > 255;
        }
        case 6 -> a ^= ram[n];
        case 7 -> a &= ram[n];
        case 8 -> a /= 2;
        case 9 -> a *= 2;
        case 10 -> a = in;
        case 11 -> out = a;
        case 12 -> pc = n;
        case 13 -> pc = a == 0 ? n : pc;
        case 14 -> pc = carry ? n : pc;
        default -> halted = true;
      }
      a &= 255;
    }
  }

  private static Netlist withProgram(int[] program) {
    String text =
        Shipped.circuit("processor")
            .text()
            .replaceFirst("\"data\": \\[[^]]*]", "\"data\": " + Arrays.toString(program));
    return CircuitReader.read(
        Source.of("processor.json", text), LoadOptions.DEFAULT, new Diagnostics());
  }

  /** Runs the two cycles of an instruction. */
  private static void step(Simulator simulator, int in) {
    byte[] row = Arrays.copyOf(Logic.word(in, 8), 10);
    row[8] = Logic.PULSE;
    simulator.run(row);
    simulator.run(row);
  }

  private static int value(Netlist netlist, Simulator simulator, String bus, int bits) {
    int value = 0;
    for (int bit = 0; bit < bits; bit++) {
      byte level = simulator.value(netlist.findNet(bus + "[" + bit + "]").orElseThrow());
      assertThat(level).isLessThan(Logic.X);
      value |= level << bit;
    }
    return value;
  }

  @Test
  void seededProgramsRunAsTheModelDoes() {
    Random random = new Random(1);
    Set<Integer> opcodes = new HashSet<>();
    for (int run = 0; run < 60; run++) {
      // Each program starts by taking in two words, so that there is something to compute with.
      int[] program =
          random.ints(16, 0, 256).map(word -> word >= 0xF4 ? word : word & 0xF3).toArray();
      System.arraycopy(new int[] {0xA0, 0x30, 0xA0, 0x31}, 0, program, 0, 4);
      program[8 + run % 8] = random.nextInt(256);
      Netlist netlist = withProgram(program);
      Simulator simulator = new Simulator(netlist);
      Model model = new Model();
      for (int count = 0; count < 80; count++) {
        int in = random.nextInt(256);
        if (!model.halted) {
          opcodes.add(program[model.pc] >> 4);
          model.execute(program[model.pc], in);
        }
        step(simulator, in);
        assertThat(value(netlist, simulator, "pc", 4)).isEqualTo(model.pc);
        assertThat(value(netlist, simulator, "a", 8)).isEqualTo(model.a);
        assertThat(value(netlist, simulator, "out", 8)).isEqualTo(model.out);
        assertThat(simulator.value(netlist.findNet("carry").orElseThrow()))
            .isEqualTo(Logic.of(model.carry));
        assertThat(simulator.outputs()[8]).isEqualTo(Logic.of(model.halted));
      }
      for (int address = 0; address < 16; address++) {
        assertThat(simulator.memoryWord(1, address)).isEqualTo(Logic.word(model.ram[address], 8));
      }
      assertThat(simulator.fights()).isEmpty();
      assertThat(simulator.races()).isEmpty();
    }
    assertThat(opcodes).hasSize(16);
  }

  @Test
  void itsOwnProgramPrintsTheWholeGrayCodeAndHalts() {
    Netlist netlist = Shipped.load("processor");
    Simulator simulator = new Simulator(netlist);
    Set<Integer> printed = new LinkedHashSet<>();
    for (int count = 0; count < 2400; count++) {
      step(simulator, 0);
      printed.add(value(netlist, simulator, "out", 8));
    }
    assertThat(printed)
        .containsExactlyElementsOf(IntStream.range(0, 256).mapToObj(n -> n ^ (n >> 1)).toList());
    assertThat(simulator.outputs()[8]).isEqualTo(Logic.ONE);
  }

  @Test
  void aFaultyDecoderIsCaughtFightingOverTheBus() {
    String text =
        Shipped.circuit("processor")
            .text()
            .replace("\"from_a\", \"from_in\"], \"out\"", "\"from_in\"], \"out\"");
    Run run = Run.withInput(text, "verify", "-", "--contention").exits(1);
    // The second instruction stores 1 at address 1, so its two drivers agree. The sixth prints 0.
    assertThat(run.out()).contains("driven both ways after 17 rows");
    assertThat(run.err()).contains("from_a", "from_operand");
  }
}
