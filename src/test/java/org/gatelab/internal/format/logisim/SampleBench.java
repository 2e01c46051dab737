package org.gatelab.internal.format.logisim;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.PinMark;

/**
 * Wires samples where the reader says that their pins are. A counter steps through a ROM for each
 * input, and each output is a column of the table.
 */
final class SampleBench {
  /** An output of the bench. It must change unless it is {@code steady}. */
  record Column(String output, String description, boolean steady) {}

  private final CircSheet sheet;
  private final Random random;
  private final int stepBits;
  private final int steps;
  private final List<Column> columns = new ArrayList<>();
  private int nets;

  /** The sample that is being wired. */
  private PartSample sample;

  private boolean clocked;
  private boolean hasOpenPin;

  /** For each step, how likely a bit of data is 1. Extremes reach what only one word does. */
  private double[] densities = {};

  SampleBench(CircSheet sheet, Random random, int stepBits) {
    this.stepBits = stepBits;
    steps = 1 << stepBits;
    this.sheet = sheet;
    this.random = random;
    Coordinates counter = sheet.freeSpot();
    sheet.add("Counter", counter, "width", stepBits, "max", "0x" + Integer.toHexString(steps - 1));
    sheet.add("Clock", counter.plus(-20, 20));
    sheet.tunnel(counter.plus(-20, 20), "tick", 1);
    sheet.tunnel(counter, "step", stepBits);
    sheet.wire(counter.plus(0, 10), counter.plus(20, 10));
    sheet.add("Pin", counter.plus(20, 10), "output", true, "label", "halt");
    // Logisim prints only the rows in which something has changed.
    columns.add(new Column(sheet.output("tick", 1), "the clock", false));
  }

  /** The table has a row for each level of the clock, and ends as the last step begins. */
  int rows() {
    return 2 * steps - 2;
  }

  List<Column> columns() {
    return columns;
  }

  void wire(PartSample next, List<ElementPin> pins) {
    sample = next;
    clocked = pins.stream().anyMatch(pin -> pin.name().equals("clk"));
    hasOpenPin = false;
    double[] choices = {0, 0.1, 0.5, 0.5, 0.5, 0.5, 0.9, 1};
    densities = random.ints(steps, 0, choices.length).mapToDouble(i -> choices[i]).toArray();
    if (sample.is("Splitter")) {
      boolean splits = random.nextBoolean();
      for (ElementPin pin : pins.stream().filter(pin -> pin.width() > 0).toList()) {
        if (pin.name().equals("bus") == splits) {
          play(attach(pin), pin.width(), words(pin));
        } else {
          watch(attach(pin), pin);
        }
      }
      return;
    }
    boolean onlyShows = pins.stream().noneMatch(pin -> pin.role() == Role.OUTPUT || isShared(pin));
    List<ElementPin> inputs =
        pins.stream().filter(pin -> pin.role() != Role.OUTPUT && !isShared(pin)).toList();
    long[] reads = bits(0.5);
    for (ElementPin pin : inputs) {
      if (!onlyShows && mayStayOpen(pin, inputs) && random.nextBoolean()) {
        hasOpenPin = true;
        reads = pin.name().equals("oe") ? bits(1) : reads;
      } else {
        String net = attach(pin);
        play(net, width(pin), pin.name().equals("oe") ? reads : words(pin));
        if (onlyShows) {
          watch(net, pin);
        }
      }
    }
    for (ElementPin pin : pins) {
      if (isShared(pin)) {
        watch(share(pin, LongStream.of(reads).map(bit -> 1 - bit).toArray()), pin);
      } else if (pin.role() == Role.OUTPUT) {
        watch(attach(pin), pin);
      }
    }
  }

  private boolean isShared(ElementPin pin) {
    return pin.role() == Role.BIDIRECTIONAL || sample.is("Pull Resistor");
  }

  private boolean mayStayOpen(ElementPin pin, List<ElementPin> inputs) {
    if (!sample.leavesPinsOpen()) {
      return false;
    } else if (sample.is(ClassicSamples.OF_MANY_INPUTS)) {
      return !pin.equals(inputs.get(inputs.size() / 2));
    }
    // A shift register stores the Z of an open input in Logisim, and X here.
    if (sample.is("Shift Register") && pin.name().matches("in|d\\d+")) {
      return false;
    }
    return pin.role() == Role.OPTIONAL || !sample.definition().isEmpty();
  }

  /** Drives a pin through a controlled buffer, and gives its net. */
  private String share(ElementPin pin, long[] drives) {
    String net = attach(pin);
    Coordinates buffer = sheet.freeSpot();
    sheet.add("Controlled Buffer", buffer, "width", width(pin));
    sheet.tunnel(buffer, net, width(pin));
    play(attach(buffer.plus(-20, 0), width(pin)), width(pin), words(pin));
    play(attach(buffer.plus(-10, 10), 1), 1, drives);
    return net;
  }

  private String attach(ElementPin pin) {
    return attach(pin.at(), width(pin));
  }

  private String attach(Coordinates at, int bits) {
    String net = "n" + nets++;
    sheet.tunnel(at, net, bits);
    return net;
  }

  private void watch(String net, ElementPin pin) {
    boolean steady = hasOpenPin || sample.is("Constant|Power|Ground|Button");
    String description = pin.name() + " at " + pin.at() + " of " + sample;
    columns.add(new Column(sheet.output(net, width(pin)), description, steady));
  }

  private void play(String net, int bits, long[] words) {
    Coordinates rom = sheet.freeSpot();
    String contents = CircSheet.contents(stepBits, bits, LongStream.of(words));
    sheet.add("ROM", rom, "addrWidth", stepBits, "dataWidth", bits, "contents", contents);
    sheet.tunnel(rom.plus(-140, 0), "step", stepBits);
    sheet.tunnel(rom, net, bits);
  }

  /** What an input gets in each step. */
  private long[] words(ElementPin pin) {
    return switch (pin.name()) {
      case "clk" -> LongStream.range(0, steps).map(step -> (step + 1) / 2 % 2).toArray();
      case "clear", "preset" -> bits(0.08);
      case "en", "sel", "shift", "count" -> bits(0.8);
      case "load", "we" -> bits(0.4);
      default -> data(pin);
    };
  }

  private long[] data(ElementPin pin) {
    // A select takes all its values alike, whatever the data are.
    boolean even = pin.name().equals("select") || pin.name().equals("amount");
    long[] words = new long[steps];
    for (int step = 0; step < steps; step++) {
      for (int bit = 0; bit < width(pin); bit++) {
        boolean one = random.nextDouble() < (even ? 0.5 : densities[step]);
        words[step] |= one != (pin.mark() == PinMark.BUBBLE) ? 1L << bit : 0;
      }
    }
    return heldAtEdges(words);
  }

  private long[] bits(double chance) {
    return heldAtEdges(random.doubles(steps).mapToLong(roll -> roll < chance ? 1 : 0).toArray());
  }

  /** A clock changes in the odd steps, and nothing else of its part does. */
  private long[] heldAtEdges(long[] words) {
    for (int step = 1; clocked && step < steps; step += 2) {
      words[step] = words[step - 1];
    }
    return words;
  }

  /** A probe and a pull resistor take any width. */
  private static int width(ElementPin pin) {
    return pin.width() == ElementPin.ANY_WIDTH ? 3 : pin.width();
  }
}
