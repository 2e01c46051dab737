package org.gatelab.internal.format.logisim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Makes parts of Logisim 2.7.1 with all sorts of attributes. */
final class ClassicSamples {
  private static final String GATES = "AND Gate|OR Gate|NAND Gate|NOR Gate";
  private static final String XORS = "XOR Gate|XNOR Gate";
  private static final String PARITIES = "Odd Parity|Even Parity";
  static final String OF_MANY_INPUTS = GATES + "|" + XORS + "|" + PARITIES;

  /** All the components in that program's menus, whether gatelab builds them or not. */
  static final Map<String, String> LIBRARIES =
      Map.of(
          "Wiring",
          "Splitter|Pin|Probe|Tunnel|Pull Resistor|Clock|Constant|Power|Ground|Transistor"
              + "|Transmission Gate|Bit Extender",
          "Gates",
          OF_MANY_INPUTS + "|NOT Gate|Buffer|Controlled Buffer|Controlled Inverter",
          "Plexers",
          "Multiplexer|Demultiplexer|Decoder|Priority Encoder|BitSelector",
          "Arithmetic",
          "Adder|Subtractor|Multiplier|Divider|Negator|Comparator|Shifter|BitAdder|BitFinder",
          "Memory",
          "D Flip-Flop|T Flip-Flop|J-K Flip-Flop|S-R Flip-Flop|Register|Counter|Shift Register"
              + "|Random|RAM|ROM",
          "I/O",
          "Button|Joystick|Keyboard|LED|7-Segment Display|Hex Digit Display|DotMatrix|TTY");

  private static final String FACING = "facing*east|north|west|south ";
  private static final String WIDTH = " width=-|1|2|3|5|8|13|32";
  private static final String GATE =
      FACING + "size*30|-|70 inputs=-|2|3|4|6|7 width=-|-|-|2|9 out=-|-|-|0Z|Z1";
  private static final String PLEXER =
      FACING + "selloc*-|tr select*-|2|3 enable=-|-|false disabled=-|0";
  private static final String EDGES = "trigger*-|falling";
  private static final String TRIGGERS = EDGES + "|high|low";

  private final Random random;
  private final List<PartSample> samples = new ArrayList<>();

  private ClassicSamples(Random random) {
    this.random = random;
  }

  static Optional<String> library(String kind) {
    return LIBRARIES.keySet().stream()
        .filter(library -> ("|" + LIBRARIES.get(library) + "|").contains("|" + kind + "|"))
        .findFirst();
  }

  static List<PartSample> all(Random random) {
    ClassicSamples all = new ClassicSamples(random);
    all.wiring();
    all.gates();
    all.plexers();
    all.arithmetic();
    all.memory();
    all.inputAndOutput();
    return all.samples;
  }

  private void wiring() {
    add(
        3,
        "Splitter",
        FACING + "appear*-|right|center|legacy fanout=-|1|3|4|5|8 incoming=-|3|7|8|32");
    add(1, "Pull Resistor", FACING + "pull*-|1");
    add(1, "Clock|Probe", FACING);
    add(2, "Constant", FACING + "value=-|0x0|0x1" + WIDTH);
    add(1, "Constant", "width=32 value*0x80000001|0xdeadbeef|0x7");
    add(1, "Power|Ground", FACING + WIDTH);
    add(4, "Bit Extender", "type*-|one|sign|input in_width=-|1|3|32 out_width=-|2|8|32");
  }

  private void gates() {
    add(1, GATES + "|" + PARITIES, GATE);
    add(1, XORS, GATE + " xor=-|odd");
    add(1, "OR Gate", FACING + "size*30|50|70 inputs*2|3|4|5");
    add(1, "NAND Gate", FACING + "size=30|50|70 inputs=8|11|32");
    add(1, "NOT Gate", FACING + "size*-|20 out=-|0Z|Z1" + WIDTH);
    add(2, "Buffer", FACING + "out=-|0Z|Z1" + WIDTH);
    add(1, "Controlled Buffer", FACING + "control*-|left" + WIDTH);
    add(1, "Controlled Inverter", FACING + "control*-|left size*-|20" + WIDTH);
  }

  private void plexers() {
    add(1, "Multiplexer", PLEXER + WIDTH);
    add(1, "Demultiplexer", PLEXER + " tristate=-|true width=-|2|7");
    add(1, "Decoder", PLEXER + " tristate=-|true");
    add(1, "Multiplexer|Decoder", "facing=north|west selloc=-|tr select*4|5");
    add(1, "Priority Encoder", FACING + "select*-|1|2|4 disabled=-|0");
    add(3, "BitSelector", FACING + "width=-|5|13|32 group=-|2|3|8");
  }

  private void arithmetic() {
    String widths = "width*-|1|2|5|16|32";
    add(2, "Adder|Subtractor", widths);
    add(2, "Multiplier", "width*-|1|2|5");
    add(1, "Multiplier", "width*32");
    // A divider of 32 bits with an upper input draws a warning: Logisim takes it for signed.
    add(2, "Divider", "width*-|2|3|5");
    add(1, "Negator", widths);
    add(1, "Comparator", "mode*-|unsigned " + widths);
    add(1, "Shifter", "shift*-|lr|ar|rl|rr " + widths);
    add(2, "BitAdder", "inputs*-|2|3|4|5|8 width=-|1|3|32");
    add(1, "BitFinder", "type*-|high1|low0|high0 width*-|2|5|32");
  }

  private void memory() {
    add(4, "D Flip-Flop|S-R Flip-Flop", TRIGGERS);
    add(4, "T Flip-Flop|J-K Flip-Flop", EDGES);
    add(4, "Register", TRIGGERS + WIDTH);
    String counter = EDGES + " ongoal*-|stay|continue|load ";
    add(2, "Counter", counter + "width=3 max*0x7|0x5|0x2");
    add(1, "Counter", counter + "width=-|1|12");
    add(2, "Counter", "width=32 max*-|0x7ffffff0|0xf0000000|0xffffffff");
    add(4, "Shift Register", EDGES + " parallel*-|false length=-|1|2|3|5 width=-|2|9");
    add(6, "RAM", "bus*-|asynch|separate addrWidth=2|3|4 dataWidth=-|1|5|32");
    add(2, "RAM", "bus*-|separate addrWidth=-|12");
    add(8, "ROM", "addrWidth=-|2|5 dataWidth=-|1|5|32");
  }

  private void inputAndOutput() {
    add(1, "Button", FACING);
    add(1, "LED", FACING + "active=-|false");
    add(1, "7-Segment Display|Hex Digit Display", "");
    add(2, "DotMatrix", "inputtype*-|row matrixcols=-|4 matrixrows=-|2");
    add(1, "DotMatrix", "inputtype*-|row matrixcols*1|3 matrixrows=1");
    // Logisim crashes on one of this type with a single row or column.
    add(3, "DotMatrix", "inputtype=select matrixcols=-|2|3 matrixrows=-|2|4");
  }

  /**
   * Adds parts of some kinds. Every combination of the attributes that are written as {@code
   * name*a|b} comes so many times. The values of those written as {@code name=a|b} are dealt like
   * cards. The value {@code -} leaves an attribute at its default.
   */
  private void add(int times, String kinds, String attributes) {
    List<String> words = List.of(attributes.split(" ", -1));
    List<Map<String, String>> combinations = Collections.nCopies(times, Map.of());
    for (String word : words) {
      if (word.contains("*")) {
        combinations = crossed(combinations, word.split("[*|]", -1));
      }
    }
    for (String kind : kinds.split("\\|", -1)) {
      Map<String, Deque<String>> decks = new HashMap<>();
      for (Map<String, String> combination : combinations) {
        Map<String, String> chosen = new LinkedHashMap<>(combination);
        for (String word : words) {
          if (word.contains("=")) {
            String[] sides = word.split("=", -1);
            chosen.put(sides[0], deal(decks, sides[1], word));
          }
        }
        chosen.values().removeIf("-"::equals);
        boolean open = deal(decks, "wired|wired|open", "pins").equals("open");
        PartSample sample = new PartSample(kind, chosen, "", open);
        complete(sample);
        samples.add(sample);
      }
    }
  }

  private static List<Map<String, String>> crossed(
      List<Map<String, String>> combinations, String[] nameAndValues) {
    List<Map<String, String>> more = new ArrayList<>();
    for (Map<String, String> combination : combinations) {
      for (int i = 1; i < nameAndValues.length; i++) {
        Map<String, String> longer = new LinkedHashMap<>(combination);
        longer.put(nameAndValues[0], nameAndValues[i]);
        more.add(longer);
      }
    }
    return more;
  }

  private String deal(Map<String, Deque<String>> decks, String values, String name) {
    Deque<String> deck = decks.computeIfAbsent(name, unused -> new ArrayDeque<>());
    if (deck.isEmpty()) {
      List<String> cards = new ArrayList<>(List.of(values.split("\\|", -1)));
      Collections.shuffle(cards, random);
      deck.addAll(cards);
    }
    return deck.remove();
  }

  /** Adds the attributes that depend on the others. */
  private void complete(PartSample sample) {
    Map<String, String> attributes = sample.attributes();
    if (attributes.containsKey("out")) {
      // The reader refuses a wider gate whose output floats.
      attributes.remove("width");
    }
    if (sample.is(OF_MANY_INPUTS)) {
      for (int i = 0; i < number(sample, "inputs", 5); i++) {
        if (random.nextInt(3) == 0) {
          attributes.put("negate" + i, "true");
        }
      }
    } else if (sample.is("Splitter") && random.nextInt(3) > 0) {
      int fanout = number(sample, "fanout", 2);
      for (int bit = 0; bit < number(sample, "incoming", 2); bit++) {
        int end = random.nextInt(bit == 0 ? fanout : fanout + 2);
        if (end <= fanout) {
          attributes.put("bit" + bit, end == fanout ? "none" : String.valueOf(end));
        }
      }
    } else if (sample.is("ROM")) {
      int addressBits = number(sample, "addrWidth", 8);
      int bits = number(sample, "dataWidth", 8);
      // The first word is 1, then comes a run of zeros, and the last word is left out.
      String contents =
          CircSheet.contents(
              addressBits, bits, random.longs((1L << addressBits) - 4, 0, 1L << bits));
      attributes.put("contents", contents.replaceFirst("\n", "\n1 2*0 "));
    }
  }

  private static int number(PartSample sample, String name, int usual) {
    return Integer.parseInt(sample.attributes().getOrDefault(name, String.valueOf(usual)));
  }
}
