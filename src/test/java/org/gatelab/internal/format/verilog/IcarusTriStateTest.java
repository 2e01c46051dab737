package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.format.verilog.RandomTriStates.Sample;
import org.gatelab.internal.format.verilog.RandomTriStates.Style;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ComponentSpec;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tri-state nets and memories do in gatelab what they do in Icarus. */
class IcarusTriStateTest {
  private static final Position AT = Position.NONE;
  private static final int SEEDS = 12;

  @TempDir Path folder;

  private static List<byte[]> rows(Netlist netlist, int seed) {
    return TriStateBench.rows(netlist, seed, 60, seed % 2 * 0.1);
  }

  /** Rows for a staggered design. An enable is x now and then, while the data stays as it is. */
  private static List<byte[]> staggeredRows(Netlist netlist, int seed) {
    Random random = new Random(seed);
    List<byte[]> rows = new ArrayList<>();
    for (byte[] row : TriStateBench.rows(netlist, seed, 30, 0)) {
      byte[] unknown = row.clone();
      unknown[2 + random.nextInt(2)] = Logic.X;
      byte[] after = row.clone();
      after[2 + random.nextInt(2)] ^= 1;
      rows.addAll(List.of(row, unknown, after));
    }
    return rows;
  }

  @Test
  void anyDesignAgreesChangeForChangeWithTheDelayBeforeThePins() {
    List<String> changes = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = RandomTriStates.of(seed, Style.DELAY_BEFORE_PINS);
      changes.addAll(
          TriStateBench.assertSameChanges(
              folder, sample.verilog(), sample.netlist(), rows(sample.netlist(), seed), 0));
    }
    assertThat(changes).filteredOn(change -> change.contains("z")).hasSizeGreaterThan(100 * SEEDS);
  }

  /** The test's own text, and what the writer makes of the circuit, flat and with its parts. */
  private static List<String> texts(Sample sample) {
    return List.of(
        sample.verilog(), written(sample.netlist(), false), written(sample.netlist(), true));
  }

  @Test
  void staggeredDesignsAgreeChangeForChangeAfterPowerUp() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = RandomTriStates.of(seed, Style.STAGGERED);
      List<byte[]> rows = staggeredRows(sample.netlist(), seed);
      for (String text : texts(sample)) {
        assertThat(
                TriStateBench.assertSameChanges(folder, text, sample.netlist(), rows, Icarus.PHASE))
            .hasSizeGreaterThan(rows.size());
      }
    }
  }

  @Test
  void anyDesignAgreesAtRest() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = RandomTriStates.of(seed, Style.FREE);
      for (String text : texts(sample)) {
        TriStateBench.assertSameAtRest(
            folder, text, sample.netlist(), rows(sample.netlist(), seed));
      }
    }
  }

  @Test
  void icarusAloneTakesNoTimeBetweenTwoUnknownDrives() {
    String text = "module m(input d, e, output tri1 y); bufif1 #5 (y, d, e); endmodule\n";
    Netlist netlist = Texts.read(text);
    List<byte[]> rows = Texts.rows("00 0x 1x");
    assertThat(TriStateBench.ourChanges(netlist, rows)).endsWith("1005=x", "2005=1");
    assertThat(TriStateBench.theirChanges(folder, text, netlist, rows))
        .endsWith("1005=x", "2000=1");
  }

  /** Icarus 11 gives x here if the pull-up is written first, and 1 if it is written last. */
  @Test
  void aPullUpBesideUnknownEnablesOfOnesIsOne() {
    String text =
        "module m(input e, output y); bufif1 (y, 1'b1, e), (y, 1'b1, e); pullup (y); endmodule\n";
    assertThat(TriStateBench.assertSameAtRest(folder, text, Texts.read(text), Texts.rows("x 0 1")))
        .containsOnly("1");
  }

  private static String written(Netlist netlist, boolean withParts) {
    return withParts
        ? Loading.writtenWithParts(netlist, CircuitFormat.VERILOG)
        : Icarus.export(netlist);
  }

  @Test
  void readingAndRoundTripsKeepEveryChange() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = RandomTriStates.of(seed, Style.FREE);
      Netlist netlist = sample.netlist();
      List<byte[]> rows = rows(netlist, seed);
      for (String text : texts(sample)) {
        Netlist read = Texts.read(text);
        assertThat(Loading.ports(read)).isEqualTo(Loading.ports(netlist));
        assertThat(TriStateBench.ourChanges(read, rows))
            .as(text)
            .isEqualTo(TriStateBench.ourChanges(netlist, rows));
      }
    }
  }

  @Test
  void allFourGatesAgreeAtRest() {
    String text =
        """
        module m(input a, b, c, d, inout io, output p, q, output tri0 r, output s);
          tri1 s;
          bufif0 #2 (p, a, b), named (io, c, d);
          notif0 #3 (q, a, p);
          notif1 #1 (q, c, d), (r, io, b);
          bufif0 #4 (s, q, r);
        endmodule
        """;
    Netlist netlist = Texts.read(text);
    TriStateBench.assertSameAtRest(folder, text, netlist, TriStateBench.rows(netlist, 1, 400, 0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "assign y = e ? a : 4'bz;",
        "assign y = e ? 4'hz : a;",
        "assign y = e ? a : 'bz;",
        "assign y = e ? a : 1'bz;",
        "assign y = e ? 4'sd1 : 1'sbz;",
        "assign y = !e && f ? ~a : {4{1'bZ}};",
        "assign y = e ? a : f ? b : 4'dz;",
        "assign y = e ? (f ? 'hz : a) : f ? b : 8'bz;",
        "assign y = e ? a : 'bz, y = f ? b : 'bz;",
        "assign y = a == b ? 4'b1z0z : {a[0], 1'bz, f ? 2'bz : b[3:2]};",
        "assign y = 4'bz;",
        "assign {y[0], y[3:1]} = e ? a >> 1 : 'bz;",
        "wire [3:0] t = e ? a : 'bz; assign y = t;",
        "tri1 [3:0] t = e ? a : 'bz; assign y = f ? t : 'bz;",
        "wire [3:0] t = e ? a : 'bz; assign y = f ? ~(~t) : 'bz;",
        "wire [3:0] t = e ? a : 'bz; assign y = t & 4'b0011;",
        "wire [3:0] t = e ? a : 'bz; assign y = ~(f ? t : b);",
        "wire [3:0] t = e ? a : 'bz; mask u (t, y);",
        "wire [3:0] t = e ? a : 'bz; copy u (t | 4'b0, y);",
        "drive u (e, a, y), v (f, b, y); pulldown (y[0]);"
      })
  void assignsAgreeAtRest(String body) {
    String text =
        "module m(input e, f, input [3:0] a, b, output [3:0] y);\n"
            + body
            + "\nendmodule\n"
            + """
            module mask(input [3:0] d, output [3:0] q); assign q = d & 4'b0110; endmodule
            module copy(input [3:0] d, output [3:0] q); assign q = d; endmodule
            module drive(input e, input [3:0] d, output [3:0] q); assign q = e ? d : 'bz; endmodule
            module all; m m(); endmodule
            """;
    Netlist netlist = Texts.read(text);
    boolean alone = !body.contains("tri1") && !body.contains(", y = ") && !body.contains("drive");
    TriStateBench.assertSameAtRest(
        folder, text, netlist, TriStateBench.rows(netlist, 1, 200, alone ? 0.1 : 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bufif0", "bufif1", "notif0", "notif1"})
  void eachGateKeepsItsDelay(String gate) {
    String text = "module m(input d, e, output y); " + gate + " #3 (y, d, e); endmodule\n";
    Netlist netlist = Texts.read(text);
    TriStateBench.assertSameChanges(
        folder, text, netlist, TriStateBench.rows(netlist, 1, 60, 0), 0);
  }

  @Test
  void aDelayedAssignAgreesChangeForChange() {
    String text =
        """
        module m(input e, f, a, b, inout io, output y);
          assign #2 io = e ? 1'bz : a;
          assign #3 y = e ? ~io : f ? b : 1'bz;
        endmodule
        """;
    Netlist netlist = Texts.read(text);
    TriStateBench.assertSameChanges(
        folder, text, netlist, TriStateBench.rows(netlist, 1, 300, 0), 0);
  }

  @Test
  void anUnknownConditionIsTheOneDifference() {
    String text = "module m(input e, output tri1 y); assign y = e ? 1'b1 : 1'bz; endmodule\n";
    Netlist netlist = Texts.read(text);
    assertThat(Loading.simulated(netlist, "x")).isEqualTo("1");
    assertThat(Icarus.outputs(folder, text, netlist, Texts.rows("x"))).containsExactly("x");
  }

  /** A RAM on a bidirectional bus, with a ROM that makes its address and a register on the bus. */
  private static Netlist memories(Random random, int bits, int addressBits, boolean falling) {
    ModuleBuilder builder = new ModuleBuilder("top");
    int clock = builder.input("clk", AT);
    int write = builder.input("write", AT);
    int enable = builder.input("oe", AT);
    int[] index = builder.input("index", 2, 0, AT);
    int[] bus = builder.inout("bus", true, bits - 1, 0, AT);
    int[] address = builder.output("address", addressBits - 1, 0, AT);
    int[] q = builder.output("q", bits - 1, 0, AT);
    builder.flipFlop(
        builder.output("last", AT),
        bus[0],
        clock,
        Netlist.ZERO,
        Netlist.ZERO,
        false,
        CellOptions.FLIP_FLOP);
    Memory rom =
        new Memory(
            addressBits, 3, false, false, random.nextInt(3), image(random, 3, addressBits, false));
    Memory ram =
        new Memory(
            bits,
            addressBits,
            true,
            falling,
            1 + random.nextInt(3),
            image(random, addressBits, bits, true));
    builder.part("rom", rom.module(new ComponentSpec("rom", Map.of()), AT), index, address, AT);
    IntList in = new IntList();
    List.of(address, bus, new int[] {write, clock}).forEach(in::addAll);
    builder.part("ram", ram.module(new ComponentSpec("ram", Map.of()), AT), in.toArray(), q, AT);
    for (int bit = 0; bit < bits; bit++) {
      builder.gate(CellType.TRIBUF, bus[bit], q[bit], enable);
    }
    return builder.build();
  }

  private static MemoryImage image(Random random, int addressBits, int bits, boolean unknowns) {
    MemoryImage image = new MemoryImage(addressBits);
    long mask = -1L >>> (Long.SIZE - bits);
    for (int i = 0; i < 12; i++) {
      image.set(
          random.nextInt(1 << addressBits),
          random.nextLong() & mask,
          unknowns && i % 4 == 0 ? 1 : 0);
    }
    return image;
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, false",
    "4, 2, true",
    "8, 3, false",
    "33, 4, true",
    "64, 3, false",
    "8, 12, false"
  })
  void memoriesAgreeAtRest(int bits, int addressBits, boolean falling) {
    Random random = new Random(bits + addressBits);
    Netlist netlist = memories(random, bits, addressBits, falling);
    List<byte[]> rows = new ArrayList<>();
    for (byte[] row : TriStateBench.rows(netlist, bits, 100, 0)) {
      row[1] = rows.isEmpty() ? Logic.ZERO : row[1];
      for (int bit = 6; bit < row.length && random.nextInt(50) > 0; bit++) {
        row[bit] = row[2] == Logic.ONE ? Logic.Z : Logic.of(random.nextBoolean());
      }
      for (byte level : Logic.parse("010")) {
        row[0] = level;
        rows.add(row.clone());
      }
    }
    for (boolean withParts : new boolean[] {false, true}) {
      List<String> outputs =
          TriStateBench.assertSameAtRest(folder, written(netlist, withParts), netlist, rows);
      assertThat(new HashSet<>(outputs)).hasSizeGreaterThan(8);
    }
  }

  @Test
  void writingAMemoryWarnsOfWhatDiffers() {
    Diagnostics diagnostics = new Diagnostics();
    Icarus.export(memories(new Random(1), 4, 2, true), diagnostics);
    assertThat(diagnostics.all())
        .extracting(warning -> warning.message().toString())
        .satisfiesExactly(
            message -> assertThat(message).contains("x in the address", "'rom' and 1 more"),
            message -> assertThat(message).contains("'ram' may be written at power-up"));
  }
}
