package org.gatelab.internal.draw.schematic;

import static org.gatelab.internal.base.Position.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentLibrary;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;

/** Seeded circuits in which components, buses, slices and shared nets meet in every way. */
final class RandomDiagrams {
  private static final List<String> KINDS =
      List.of(
          "jk",
          "t",
          "register",
          "counter",
          "mux",
          "demux",
          "adder",
          "subtractor",
          "comparator",
          "rom",
          "ram");

  private final Random random;
  private final ModuleBuilder top = new ModuleBuilder("random");
  private final ComponentLibrary library = new ComponentLibrary(1);
  private final List<int[]> buses = new ArrayList<>();
  private final List<int[]> shared = new ArrayList<>();

  /** Adds the cells and parts, which must wait until all that they could read exists. */
  private final List<Runnable> later = new ArrayList<>();

  private final int clock = top.input("clk", NONE);

  private RandomDiagrams(long seed) {
    random = new Random(seed);
  }

  static Netlist of(long seed, int items) {
    return new RandomDiagrams(seed).build(items);
  }

  private Netlist build(int items) {
    buses.add(top.input("a", 3, 0, NONE));
    buses.add(top.input("b", 1, 3, NONE));
    shared.add(top.inout("io", true, 3, 0, NONE));
    shared.add(top.bus("bus", 5, 0, NONE));
    shared.add(new int[] {top.net("line")});
    buses.addAll(shared);
    shared.subList(1, 3).forEach(this::bank);
    for (int i = 0; i < items; i++) {
      String name = "n" + i;
      switch (random.nextInt(7)) {
        case 0 -> bank(someOf(pick(shared)));
        case 1 -> gate(name);
        case 2 -> transceiver(name);
        default -> component(name);
      }
    }
    later.forEach(Runnable::run);
    if (random.nextBoolean()) {
      byte value = Logic.of(random.nextBoolean());
      Arrays.stream(someOf(pick(shared))).forEach(net -> top.pull(net, value, NONE));
    }
    int[] y = top.output("y", 4, 1, NONE);
    int[] from = word(y.length);
    IntStream.range(0, y.length).forEach(i -> top.wire(y[i], from[i], NONE));
    return top.build();
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  /** A whole bus, or a slice of it. */
  private int[] someOf(int[] bus) {
    int from = random.nextInt(bus.length);
    return random.nextBoolean()
        ? bus
        : Arrays.copyOfRange(bus, from, from + 1 + random.nextInt(bus.length - from));
  }

  /** Nets to read: slices of buses, some of them backwards, and constants. */
  private int[] word(int width) {
    IntList nets = new IntList();
    while (nets.size() < width) {
      int[] slice = random.nextInt(6) == 0 ? random.ints(2, 0, 2).toArray() : someOf(pick(buses));
      boolean backwards = random.nextInt(8) == 0;
      IntStream.range(0, slice.length)
          .forEach(i -> nets.add(slice[backwards ? slice.length - 1 - i : i]));
    }
    return Arrays.copyOf(nets.toArray(), width);
  }

  private void bank(int[] nets) {
    later.add(
        () -> {
          int enable = word(1)[0];
          int[] data = word(nets.length);
          IntStream.range(0, nets.length)
              .forEach(i -> top.gate(CellType.TRIBUF, nets[i], data[i], enable));
        });
  }

  private void gate(String name) {
    int out = top.net(name);
    buses.add(new int[] {out});
    later.add(() -> top.gate(CellType.NAND, out, word(2)));
  }

  /** A part with a bidirectional port, whose bits go to any shared nets. */
  private void transceiver(String name) {
    ModuleBuilder inner = new ModuleBuilder("transceiver");
    int enable = inner.input("oe", NONE);
    int[] d = inner.input("d", 2, 0, NONE);
    int[] io = inner.inout("io", true, 2, 0, NONE);
    IntStream.range(0, io.length).forEach(i -> inner.gate(CellType.TRIBUF, io[i], d[i], enable));
    IntList out = new IntList();
    while (out.size() < io.length) {
      out.addAll(someOf(pick(shared)));
    }
    later.add(
        () ->
            top.part(name, inner.define(), word(7), Arrays.copyOf(out.toArray(), io.length), NONE));
  }

  private void component(String name) {
    Component kind = Component.named(pick(KINDS)).orElseThrow();
    Map<String, Object> parameters =
        new HashMap<>(
            Map.of(
                "bits",
                1 + random.nextInt(4),
                "selectBits",
                1 + random.nextInt(2),
                "addressBits",
                2,
                "edge",
                pick(List.of("rising", "falling"))));
    parameters.keySet().removeIf(key -> kind.parameter(key).isEmpty());
    DesignModule module =
        library.module(
            ComponentRequest.of(kind, parameters, NONE).connecting(port -> random.nextBoolean()),
            NONE);
    IntList out = new IntList();
    for (Port port : module.outputs()) {
      int[] nets = top.bus(name + port.name(), port.width() + 1, 2, NONE);
      buses.add(nets);
      out.addAll(nets);
    }
    later.add(
        () -> {
          IntList in = new IntList();
          module
              .inputs()
              .forEach(
                  port ->
                      in.addAll(
                          port.name().equals("clk") ? new int[] {clock} : word(port.width())));
          top.part(name, module, in.toArray(), out.toArray(), NONE);
        });
  }
}
