package org.gatelab.internal.format.logisim;

import static org.gatelab.internal.format.logisim.PartLogic.ONE;
import static org.gatelab.internal.format.logisim.PartLogic.ZERO;
import static org.gatelab.internal.format.logisim.PartLogic.joined;
import static org.gatelab.internal.format.logisim.PartLogic.resized;
import static org.gatelab.internal.format.logisim.PartLogic.wordOf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.format.memory.LogisimImage;
import org.gatelab.internal.format.memory.MemoryFiller;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.MemoryImage;

/** What Logisim's ROM and RAM do at their pins. {@link RamCells} holds a RAM's words. */
final class LogisimMemories {
  /** How many gate delays a memory takes in Logisim. */
  private static final int STEPS = 10;

  private final PartLogic logic;
  private final LogisimPart part;
  private final BlockLogic block;
  private final MemoryImage contents;
  private final int bits;
  private final int[] address;

  private LogisimMemories(PartLogic logic, ModuleLookup lookup) {
    this.logic = logic;
    part = logic.part();
    block = logic.block();
    bits = part.number("dataWidth");
    address = block.word("address");
    contents = contents(part, lookup);
  }

  static Meaning rom(LogisimPart part, ModuleLookup lookup) {
    checkLines(part);
    return noteAlignment(
        part, PartLogic.of(part, STEPS, logic -> new LogisimMemories(logic, lookup).readOnly()));
  }

  static Meaning ram(LogisimPart part, boolean hasOutputEnable, ModuleLookup lookup) {
    checkLines(part);
    if (part.is("enables", "line") && part.is("trigger", "high|low")) {
      throw new UnreadablePart("a RAM with line enables needs an edge for its trigger");
    }
    Meaning built =
        PartLogic.of(part, STEPS, logic -> new LogisimMemories(logic, lookup).readWrite());
    built = noteFirstRead(part, hasOutputEnable, noteAlignment(part, built));
    if (hasNoClock(part) && part.is("databus", "bidir")) {
      built =
          new Meaning.Approximate(
              built,
              "has no clock and one bus; if it is written while its own output is enabled, Logisim"
                  + " may store all 1s, and gatelab does not",
              "drive the bus from outside, and disable its output, before each write");
    }
    if (!hasNoClock(part) || RamCells.isSmall(part)) {
      return built;
    }
    return new Meaning.Approximate(
        built,
        "has no clock, and stores only at the end of each write here, while Logisim also stores at"
            + " every address that passes by during one",
        "keep its address and its data steady while it is written, and for a moment after");
  }

  private static Meaning noteAlignment(LogisimPart part, Meaning built) {
    int lines = StorageGeometry.lines(part);
    return lines == 1 || part.flag("misaligned")
        ? built
        : new Meaning.Approximate(
            built,
            "gives Z here at an address that is no multiple of "
                + lines
                + ", and an error in Logisim",
            "use only such multiples, or let it take misaligned addresses");
  }

  /** Evolution's second design drives its output only when it reads, and then keeps it. */
  private static Meaning noteFirstRead(LogisimPart part, boolean hasOutputEnable, Meaning built) {
    boolean shared = part.is("databus", "bidir");
    boolean waits = readsAtEdge(part) || (hasOutputEnable && !shared);
    if (!waits || !part.is("design", "second") || !part.is("enables", "byte")) {
      return built;
    }
    return new Meaning.Approximate(
        built,
        shared
            ? "drives its bus with its last word, or 0, as soon as its output is enabled here;"
                + " in Logisim the bus is undefined until the next edge"
            : "gives 0 here until it first reads a word; in Logisim its output is undefined",
        "do not use its output before it has read a word");
  }

  private static boolean readsAtEdge(LogisimPart part) {
    return !hasNoClock(part) && !part.flag("asyncread");
  }

  private static void checkLines(LogisimPart part) {
    if (StorageGeometry.lines(part) >= 1 << part.number("addrWidth")) {
      throw new UnreadablePart("it has no more words than it reads at once");
    }
  }

  static boolean hasNoClock(LogisimPart part) {
    return part.is("bus", "asynch") || part.is("trigger", "high|low");
  }

  /** The words that the file gives. They follow a heading such as {@code addr/data: 8 8}. */
  private static MemoryImage contents(LogisimPart part, ModuleLookup lookup) {
    Map<String, Integer> size =
        Map.of("bits", part.number("dataWidth"), "addressBits", part.number("addrWidth"));
    MemoryFiller filler =
        lookup.newContents(ComponentRequest.of(Component.ROM, size, part.xml().position()));
    for (XmlElement attribute : part.xml().children("a")) {
      if (attribute.required("name").equals("contents") && !part.text("contents").isBlank()) {
        List<String> lines = part.text("contents").lines().toList();
        Position first = attribute.position();
        List<Position> starts =
            IntStream.range(0, lines.size())
                .mapToObj(i -> new Position(first.file(), first.line() + i, 1))
                .toList();
        LogisimImage.readEmbedded(Source.excerpt(lines, starts), filler);
        break;
      }
    }
    return filler.image();
  }

  private void readOnly() {
    int drives = logic.and(logic.isSelected(), isAligned());
    for (int line = 0; line < StorageGeometry.lines(part); line++) {
      if (line == 0 || block.isUsed("q" + line)) {
        int[] own =
            line == 0
                ? joined(address, wordOf(ZERO))
                : plus(address, constant(line, address.length));
        int[] word =
            block.memory(
                Component.ROM,
                Map.of("bits", bits, "addressBits", address.length),
                contents,
                Map.of("address", Arrays.copyOf(own, address.length)));
        block.driveWhile(drives, "q" + line, logic.masked(logic.not(own[address.length]), word));
      }
    }
  }

  private void readWrite() {
    if (part.is("design", "original")) {
      originalRam();
    } else if (part.is("enables", "line")) {
      ramOfLines();
    } else {
      ramOfBytes();
    }
  }

  /** With one bus it is written whenever it is selected and not read. */
  private void originalRam() {
    int selected = logic.isSelected();
    int reads = block.bit("oe", ONE);
    int writes = part.is("bus", "separate") ? block.bit("we", ONE) : logic.not(reads);
    int[] word =
        new RamCells(logic, contents).read(0, 1, 0, address, data(0), logic.and(selected, writes));
    block.driveWhile(logic.and(selected, reads), "q0", word);
  }

  /**
   * Words in a row lie in different banks, so that one access reaches each bank once. The lowest
   * bits of the address say which bank has the first of them.
   */
  private void ramOfLines() {
    int lines = StorageGeometry.lines(part);
    int[] first = Arrays.copyOf(address, Integer.numberOfTrailingZeros(lines));
    int[] row = Arrays.copyOfRange(address, first.length, address.length);
    int aligned = isAligned();
    int[] turn = part.flag("misaligned") ? first : new int[0];
    int writes = logic.and(block.bit("we", ZERO), aligned);
    RamCells cells = new RamCells(logic, contents);
    // Each line's data, with its enable on top.
    List<int[]> offered =
        IntStream.range(0, lines)
            .mapToObj(i -> joined(data(i), logic.control("le" + i, ONE)))
            .toList();
    List<int[]> banks = new ArrayList<>();
    for (int bank = 0; bank < lines; bank++) {
      int own = bank;
      int[] taken = picked(turn, lines, start -> offered.get(Math.floorMod(own - start, lines)));
      int[] inNextRow = picked(turn, lines, start -> wordOf(own < start ? ONE : ZERO));
      int[] at = turn.length == 0 ? joined(row, wordOf(ZERO)) : plus(row, inNextRow);
      int inside = logic.not(at[row.length]);
      int[] d = Arrays.copyOf(taken, bits);
      int stores = logic.and(writes, taken[bits], inside);
      banks.add(
          logic.masked(
              inside, cells.read(bank, lines, 0, Arrays.copyOf(at, row.length), d, stores)));
    }
    int drives = logic.and(aligned, block.bit("oe", ONE));
    for (int line = 0; line < lines; line++) {
      int own = line;
      block.driveWhile(
          drives, "q" + line, picked(turn, lines, start -> banks.get((own + start) % lines)));
    }
  }

  /** A later address with one more bit, which says that it is past the end. There, all is 0. */
  private int[] plus(int[] start, int[] steps) {
    return logic.sum(
        resized(start, start.length + 1, ZERO), resized(steps, start.length + 1, ZERO));
  }

  private int[] picked(int[] select, int count, IntFunction<int[]> choice) {
    return logic.selected(select, IntStream.range(0, count).mapToObj(choice).toList());
  }

  /** Evolution's usual RAM, whose output is a register unless it is told to read at once. */
  private void ramOfBytes() {
    // The first design takes an open enable for 1.
    boolean isFirst = part.is("design", "first");
    int whenOpen = isFirst ? ONE : ZERO;
    boolean low = part.is("trigger", "low");
    int writes =
        low && part.is("lowEnables", "write|both")
            ? logic.not(block.bit("we", ONE))
            : block.bit("we", whenOpen);
    int reads =
        low && part.is("lowEnables", "both")
            ? logic.not(block.bit("oe", ONE))
            : block.bit("oe", ONE);
    boolean registered = readsAtEdge(part);
    int lanes = Math.max(1, StorageGeometry.byteEnables(part));
    boolean hasEnables = StorageGeometry.byteEnables(part) > 0;
    RamCells cells = new RamCells(logic, contents);
    int[] word = new int[0];
    for (int lane = 0; lane < lanes; lane++) {
      int enabled = hasEnables ? block.bit("be" + lane, whenOpen) : ONE;
      int[] d = Arrays.copyOfRange(data(0), 8 * lane, lane == lanes - 1 ? bits : 8 * lane + 8);
      int stores = logic.and(writes, enabled);
      int[] q = cells.read(0, 1, 8 * lane, address, d, stores);
      if (registered) {
        int[] next = part.is("readbehav", "raw") ? block.choose(stores, d, q) : q;
        q = outputRegister(next, isFirst ? enabled : reads);
      } else if (isFirst) {
        q = held(q, enabled);
      }
      word = joined(word, q);
    }
    if (part.is("databus", "bidir") || (isFirst && !registered)) {
      block.driveWhile(reads, "q0", word);
    } else {
      block.drive("q0", isFirst || !registered ? held(word, reads) : word);
    }
  }

  private int[] outputRegister(int[] d, int enable) {
    return logic.output(
        "q",
        Component.REGISTER,
        Map.of("bits", d.length, "edge", logic.edge()),
        Map.of(
            "d", d,
            "clk", logic.control("clk", ZERO),
            "en", wordOf(enable),
            "reset", logic.control("clear", ZERO)));
  }

  /** A word that follows another while {@code follows} is 1, and otherwise stays. */
  private int[] held(int[] word, int follows) {
    if (follows == ONE) {
      return word;
    }
    BlockLogic.State state = RegisterLogic.cleared(logic, word.length, ONE);
    state.force(follows, word);
    return state.q();
  }

  /** The word to store that a line brings. */
  private int[] data(int line) {
    boolean separate = part.is("bus", "separate") || part.is("databus", "bibus");
    return block.word((separate ? "d" : "q") + line);
  }

  /** Whether the address is one at which all the lines may start. */
  private int isAligned() {
    int[] first =
        Arrays.copyOf(address, Integer.numberOfTrailingZeros(StorageGeometry.lines(part)));
    return part.flag("misaligned") ? ONE : logic.equal(first, BigInteger.ZERO);
  }

  private static int[] constant(int number, int width) {
    return BlockLogic.constant(BigInteger.valueOf(number), width);
  }
}
