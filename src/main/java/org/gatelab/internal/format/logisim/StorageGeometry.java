package org.gatelab.internal.format.logisim;

import java.util.List;
import java.util.Locale;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.SymbolShape;

/** Where the counters, shift registers and memories whose size varies have their pins. */
final class StorageGeometry {
  /** How far right a memory's outputs lie, and the ends of its body. */
  private static final int MEMORY_OUTPUTS = 240;

  private static final int MEMORY_LEFT = 20;
  private static final int MEMORY_RIGHT = 220;

  private StorageGeometry() {}

  /** A counter in evolution's appearance, which grows with the digits of its value. */
  static LogisimSymbol largeCounter(LogisimPart part) {
    int bits = part.width();
    int right = 190 + (bits - 8) / 5 * 10;
    int data = bits == 1 ? 120 : 110;
    return box(part, 20, right - 20, 110 + 20 * bits, "CTR" + bits)
        .pin("q", right, data, bits, Role.OUTPUT, "Q")
        .pin("d", 0, data, bits, Role.OPTIONAL, "D")
        .clock(part, 0, 80)
        .pin("clear", 0, 20, 1, Role.OPTIONAL, "R")
        .pin("load", 0, 30, 1, Role.OPTIONAL, "load")
        .pin("up", 0, 50, 1, Role.OPTIONAL, "up")
        .pin("en", 0, 70, 1, Role.OPTIONAL, "count")
        .pin("carry", right, 50, 1, Role.OUTPUT, "carry");
  }

  /** The last stage is the pin {@code out}. In the classic appearance it may have a second. */
  static LogisimSymbol shiftRegister(LogisimPart part) {
    return part.is("appearance", "classic")
        ? lyingShiftRegister(part)
        : standingShiftRegister(part);
  }

  private static LogisimSymbol lyingShiftRegister(LogisimPart part) {
    int bits = part.width();
    int stages = part.flag("parallel") ? part.number("length") : 0;
    int right = stages == 0 && part.flag("shrinks") ? 30 : 20 + 10 * part.number("length");
    LogisimSymbol symbol =
        LogisimSymbol.turned(part.anchor(), Facing.EAST)
            .body(SymbolShape.BOX, 0, -20, right, 20)
            .caption(stages < 4 ? "shift" : "shift reg")
            .pin("in", 0, 0, bits, stages > 0 ? Role.OPTIONAL : Role.INPUT)
            .pin("shift", 0, -10, 1, Role.OPTIONAL)
            .clock(part, 0, 10)
            .pin("clear", 10, 20, 1, Role.OPTIONAL, "0")
            .pin("out", right, 0, bits, Role.OUTPUT);
    for (int i = 0; i < stages; i++) {
      symbol.pin("d" + i, 20 + 10 * i, -20, bits, Role.OPTIONAL);
      if (i < stages - 1 || part.flag("showsLast")) {
        symbol.pin("q" + i, 20 + 10 * i, 20, bits, Role.OUTPUT);
      }
    }
    return stages > 0 ? symbol.pin("load", 10, -20, 1, Role.OPTIONAL, "ld") : symbol;
  }

  private static LogisimSymbol standingShiftRegister(LogisimPart part) {
    int bits = part.width();
    int length = part.number("length");
    int stages = part.flag("parallel") ? length : 0;
    LogisimSymbol symbol =
        box(part, 10, 110, 80 + 20 * length, "SRG" + length)
            .pin("in", 0, 80, bits, stages > 0 ? Role.OPTIONAL : Role.INPUT, "in")
            .pin("shift", 0, 40, 1, Role.OPTIONAL, "shift")
            .clock(part, 0, 50)
            .pin("clear", 0, 20, 1, Role.OPTIONAL, "R")
            .pin("out", 120, 70 + 20 * length, bits, Role.OUTPUT, "Q" + (length - 1));
    for (int i = 0; i < stages; i++) {
      symbol.pin("d" + i, 0, 90 + 20 * i, bits, Role.OPTIONAL, "D" + i);
      if (i < stages - 1) {
        symbol.pin("q" + i, 120, 90 + 20 * i, bits, Role.OUTPUT, "Q" + i);
      }
    }
    return stages > 0 ? symbol.pin("load", 0, 30, 1, Role.OPTIONAL, "load") : symbol;
  }

  static LogisimSymbol largeRom(LogisimPart part) {
    int bits = part.number("dataWidth");
    boolean classic = part.is("appearance", "classic");
    int data = bits == 1 && !(classic && part.is("design", "second")) ? 70 : 60;
    LogisimSymbol symbol = memory(part, 60, 140);
    for (int line = 0; line < lines(part); line++) {
      symbol.pin("q" + line, MEMORY_OUTPUTS, data + 10 * line, bits, Role.OUTPUT, "D");
    }
    return symbol;
  }

  /** Its enables of lines or bytes stand between the write enable and the clock. */
  static LogisimSymbol largeRam(LogisimPart part) {
    int bits = part.number("dataWidth");
    boolean classic = part.is("appearance", "classic");
    boolean byLine = part.is("enables", "line");
    boolean separate = part.is("databus", "bibus");
    boolean clocked = byLine || part.is("trigger", "rising|falling");
    boolean compact = byLine && classic;
    int enables = lines(part) > 1 ? lines(part) : byteEnables(part);
    int firstEnable = compact ? 40 : 70;
    int clock = firstEnable + 10 * enables;
    int controls = clock + (clocked ? 20 : 10);
    LogisimSymbol symbol =
        memory(part, controls, controls + 64)
            .pin("we", 0, compact ? 30 : 50, 1, Role.OPTIONAL, "WE");
    if (!separate || !byLine) {
      symbol.pin("oe", 0, compact ? 20 : 60, 1, Role.OPTIONAL, "OE");
    }
    for (int i = 0; i < enables; i++) {
      String name = byLine ? "LE" + i : "BE" + (enables - 1 - i);
      symbol.pin(name.toLowerCase(Locale.ROOT), 0, firstEnable + 10 * i, 1, Role.OPTIONAL, name);
    }
    if (clocked) {
      symbol.clock(part, 0, clock);
    }
    if (part.flag("clearpin")) {
      symbol.pin("clear", 40, 0, 1, Role.OPTIONAL, "clr");
    }
    int data = controls + (bits == 1 && (!classic || part.is("design", "first")) ? 10 : 0);
    for (int line = 0; line < lines(part); line++) {
      int y = data + 10 * line;
      if (separate) {
        symbol.pin("d" + line, 0, y, bits, Role.INPUT, "D");
        symbol.pin("q" + line, MEMORY_OUTPUTS, y, bits, Role.OUTPUT, "Q");
      } else {
        int x = classic ? part.number("sharedPinAt") : MEMORY_OUTPUTS + 10;
        symbol.pin("q" + line, x, y, bits, Role.BIDIRECTIONAL, "D");
      }
    }
    return symbol;
  }

  /** How many words in a row a memory reads at once. */
  static int lines(LogisimPart part) {
    boolean hasLines = part.kind().equals("ROM") || part.is("enables", "line");
    return hasLines ? 1 << List.of("single", "dual", "quad", "octo").indexOf(part.text("line")) : 1;
  }

  /** How many bytes of a RAM's word have an enable of their own. */
  static int byteEnables(LogisimPart part) {
    int bytes = (part.number("dataWidth") + 7) / 8;
    boolean possible =
        bytes > 1 && (part.is("design", "first") || part.is("trigger", "rising|falling"));
    return possible && part.is("enables", "byte") && part.is("byteenables", "byteEnables")
        ? bytes
        : 0;
  }

  /** In evolution's appearance a memory has a row for each bit, below its controls. */
  private static LogisimSymbol memory(LogisimPart part, int controls, int classicHeight) {
    int addressBits = part.number("addrWidth");
    int bits = part.number("dataWidth");
    int height = part.is("appearance", "classic") ? classicHeight : controls + 20 * bits;
    String caption = part.kind() + " " + (1 << addressBits) + " × " + bits;
    return box(
            part, MEMORY_LEFT, MEMORY_RIGHT, Math.max(height, controls + 10 * lines(part)), caption)
        .pin("address", 0, 10, addressBits, Role.INPUT, "A");
  }

  private static LogisimSymbol box(
      LogisimPart part, int left, int right, int bottom, String caption) {
    return LogisimSymbol.turned(part.anchor(), Facing.EAST)
        .body(SymbolShape.BOX, left, 0, right, bottom)
        .caption(caption);
  }
}
