package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Slice;

/** Seeded hierarchies with buses in both directions, wires, constants, open bits and flip-flops. */
final class RandomHierarchies {
  private static final Position AT = Position.NONE;
  private static final List<String> PLAIN = List.of("m", "t", "u");
  private static final List<String> AWKWARD =
      List.of("a b", "a_b", "wire", "0", "x.y", "größe", "q\"*/\\", "m", "m_1");
  private static final List<CellType> GATES =
      Arrays.stream(CellType.values()).filter(CellType::isLogic).toList();

  private final Random random;
  private final List<String> stems;
  private final List<DesignModule> modules = new ArrayList<>();

  private RandomHierarchies(long seed, boolean awkward) {
    random = new Random(seed);
    stems = awkward ? AWKWARD : PLAIN;
  }

  /** A circuit without loops of gates, whose first input is the clock of all its flip-flops. */
  static Netlist of(long seed, boolean awkward) {
    RandomHierarchies all = new RandomHierarchies(seed, awkward);
    for (int i = 0; i < 3; i++) {
      all.modules.add(all.module(all.pick(all.stems)).define());
    }
    return all.module("top").build();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private ModuleBuilder module(String name) {
    ModuleBuilder builder = new ModuleBuilder(name);
    int clock = builder.input("clk", AT);
    List<Integer> known = new ArrayList<>(List.of(Netlist.ZERO, Netlist.ONE));
    Arrays.stream(builder.input("i", 2, random.nextBoolean() ? 0 : 4, AT)).forEach(known::add);
    int[] outputs = builder.output("o", 1, random.nextBoolean() ? 3 : -1, AT);
    for (int step = 0; step < 6; step++) {
      Slice range = new Slice(pick(stems) + "_bus" + step, 2, random.nextBoolean() ? 0 : 4);
      builder.declareBus(range);
      int[] nets = builder.bus(range.bus(), range.left(), range.right(), AT);
      int single = builder.freshNet(pick(stems), AT);
      drive(builder, single, clock, known);
      known.add(single);
      if (!modules.isEmpty() && random.nextBoolean()) {
        part(builder, builder.netName(single), nets, clock, known);
      }
      for (int net : nets) {
        if (!builder.isDriven(net)) {
          drive(builder, net, clock, known);
        }
        known.add(net);
      }
    }
    Arrays.stream(outputs).forEach(net -> drive(builder, net, clock, known));
    return builder;
  }

  private void part(
      ModuleBuilder builder, String name, int[] nets, int clock, List<Integer> known) {
    int from = random.nextInt(known.size() - 2);
    int[] in = {clock, known.get(from), known.get(from + 1), known.get(from + 2)};
    int[] out =
        Arrays.stream(nets).map(n -> random.nextInt(4) == 0 ? ModuleBuilder.OPEN : n).toArray();
    builder.part(name, pick(modules), in, out, AT);
  }

  private void drive(ModuleBuilder builder, int net, int clock, List<Integer> known) {
    int delay = 1 + random.nextInt(3);
    int choice = random.nextInt(4);
    if (choice == 0) {
      builder.wire(net, pick(known), AT);
    } else if (choice == 1) {
      CellOptions options =
          CellOptions.FLIP_FLOP.withDelay(delay).withInit((byte) random.nextInt(2));
      builder.flipFlop(net, pick(known), clock, Netlist.ZERO, Netlist.ZERO, false, options);
    } else {
      CellType type = pick(GATES);
      int[] in = type.isUnary() ? new int[] {pick(known)} : new int[] {pick(known), pick(known)};
      String name = random.nextBoolean() ? "" : pick(stems) + net;
      builder.gate(type, net, in, CellOptions.GATE.withDelay(delay - 1).named(name));
    }
  }

  /** A BLIF file of models that use each other. */
  static String blif(long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int model = 3; model >= 0; model--) {
      text.append(".model m" + model + "\n.inputs a[0] b a[1]\n.outputs t[5] t[4]\n");
      List<String> known = new ArrayList<>(List.of("a[0]", "a[1]", "b"));
      for (int step = 0; step < 6; step++) {
        String x = known.get(random.nextInt(known.size()));
        String y = known.get(known.size() - 1);
        String out = (step < 4 ? "n[" : "t[") + step + "]";
        int choice = random.nextInt(model == 0 ? 2 : 4);
        if (choice == 0) {
          text.append(".latch " + x + " " + out + " " + random.nextInt(2) + "\n");
        } else if (choice == 1) {
          text.append(".names " + x + " " + y + " " + out + "\n10 1\n01 1\n");
        } else {
          text.append(".subckt m" + random.nextInt(model) + " a[0]=" + x + " a[1]=" + y);
          text.append(" b=b t[" + (choice + 2) + "]=" + out + "\n");
        }
        known.add(out);
      }
      text.append(".end\n");
    }
    return text.toString();
  }
}
