package org.gatelab.internal.format.logisim;

import java.util.List;
import java.util.Locale;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.SymbolShape;

/** Where each kind of built-in part has its body and its pins. */
final class LogisimGeometry {
  private static final LogisimTable FOOTPRINTS = new LogisimTable("footprints.txt");

  /** About the width of a letter or a digit. */
  private static final int LETTER = 7;

  private LogisimGeometry() {}

  static LogisimSymbol of(LogisimPart part) {
    return switch (part.kind()) {
      case "Pin" ->
          part.isOutputPin()
              ? readout(part, SymbolShape.OUTPUT, part.width())
                  .pin("in", 0, 0, part.width(), Role.INPUT)
              : readout(part, SymbolShape.INPUT, part.width())
                  .pin("out", 0, 0, part.width(), Role.OUTPUT);
      case "Probe" ->
          readout(part, SymbolShape.PROBE, 1).pin("net", 0, 0, ElementPin.ANY_WIDTH, Role.PASSIVE);
      case "Constant" -> constant(part);
      case "Tunnel" -> tunnel(part);
      case "Power", "Ground" -> fixed(part).pointing(part.facing().opposite());
      case "Splitter" -> SplitterLayout.symbol(part);
      case "Multiplexer" -> PlexerGeometry.multiplexer(part);
      case "Demultiplexer" -> PlexerGeometry.demultiplexer(part);
      case "Decoder" -> PlexerGeometry.decoder(part);
      case "Priority Encoder" -> PlexerGeometry.priorityEncoder(part);
      case "BitSelector" -> PlexerGeometry.bitSelector(part);
      case "BitAdder" -> bitAdder(part);
      case "Counter" ->
          part.is("appearance", "classic") ? fixed(part) : StorageGeometry.largeCounter(part);
      case "Shift Register" -> StorageGeometry.shiftRegister(part);
      case "ROM" -> part.is("design", "original") ? fixed(part) : StorageGeometry.largeRom(part);
      case "RAM" -> part.is("design", "original") ? fixed(part) : StorageGeometry.largeRam(part);
      case "DipSwitch" -> dipSwitch(part);
      case "RGBLed" -> flatRgbLed(part);
      case "DotMatrix", "LedBar" -> matrix(part);
      default -> part.text("negate0").isEmpty() ? fixed(part) : gate(part);
    };
  }

  /** The side on which a part's label stands. */
  static Facing labelSide(LogisimPart part, LogisimVersion version) {
    boolean isOriginal = version.is("classic") || version.is("ita");
    if (part.is("appearance", "NewPins")) {
      return part.facing().opposite();
    }
    Facing usual =
        switch (part.kind()) {
          case "Button", "LED", "RGBLED" -> isOriginal ? Facing.NORTH : part.facing().opposite();
          case "Pin", "Probe", "Clock" -> isOriginal ? Facing.WEST : part.facing().opposite();
          default -> Facing.NORTH;
        };
    return LogisimXml.facing(part.text("labelloc")).orElse(usual);
  }

  private static LogisimSymbol fixed(LogisimPart part) {
    LogisimSymbol symbol = LogisimSymbol.turned(part.anchor(), part.facing());
    for (LogisimTable.Section section : FOOTPRINTS.about(part.kind())) {
      if (section.heading().stream().allMatch(condition -> holds(condition, part))) {
        section.rows().forEach(row -> add(row, part, symbol));
      }
    }
    return symbol;
  }

  private static boolean holds(String condition, LogisimPart part) {
    int equals = condition.indexOf('=');
    return part.is(condition.substring(0, equals), condition.substring(equals + 1));
  }

  private static void add(List<String> row, LogisimPart part, LogisimSymbol symbol) {
    String name = row.get(0);
    int x = Integer.parseInt(row.get(1));
    int y = Integer.parseInt(row.get(2));
    String caption = row.size() > 5 && !row.get(5).equals("-") ? row.get(5) : "";
    String mark = row.size() > 6 ? row.get(6) : "";
    if (Character.isUpperCase(name.charAt(0))) {
      int right = Integer.parseInt(row.get(3));
      int bottom = Integer.parseInt(row.get(4));
      symbol.body(SymbolShape.valueOf(name), x, y, right, bottom).caption(caption);
    } else if (mark.equals("clock")) {
      symbol.clock(part, x, y);
    } else {
      symbol.pin(
          name,
          x,
          y,
          bits(row.get(3), part),
          Role.valueOf(row.get(4).toUpperCase(Locale.ROOT)),
          caption,
          bubble(mark.equals("bubble") || part.flag(mark) || lightsAtZero(part)));
    }
  }

  private static int bits(String word, LogisimPart part) {
    if (word.startsWith("index:")) {
      return LogisimPart.indexBits(part.number(word.substring("index:".length())));
    }
    return Character.isDigit(word.charAt(0)) ? Integer.parseInt(word) : part.number(word);
  }

  /** A pin or a probe, which is as large as its value. Bits stand in rows of eight. */
  private static LogisimSymbol readout(LogisimPart part, SymbolShape shape, int bits) {
    boolean binary = part.is("radix", "2");
    int digits =
        binary ? Math.min(bits, 8) : part.is("radix", "16") ? (bits + 3) / 4 : bits / 3 + 1;
    int rows = binary ? (bits + 7) / 8 : 1;
    return LogisimSymbol.level(part, shape, 10 * Math.max(2, digits), 20 * rows);
  }

  private static LogisimSymbol constant(LogisimPart part) {
    int digits = (part.width() + 3) / 4;
    String hex = part.word("value").toString(16);
    return LogisimSymbol.level(part, SymbolShape.CONSTANT, LETTER * digits + 9, 16)
        .caption("0".repeat(digits - hex.length()) + hex)
        .pin("out", 0, 0, part.width(), Role.OUTPUT);
  }

  private static LogisimSymbol tunnel(LogisimPart part) {
    String name = part.text("label").strip();
    int text = LETTER * Math.min(Math.max(name.length(), 1), 200) + 6;
    boolean lies = part.facing().isHorizontal();
    return LogisimSymbol.level(part, SymbolShape.TUNNEL, lies ? text + 5 : text, lies ? 16 : 21)
        .caption(name)
        .pin("net", 0, 0, part.width(), Role.PASSIVE);
  }

  /** A gate of several inputs. A bubble or the second curve of an XOR takes a step more. */
  private static LogisimSymbol gate(LogisimPart part) {
    String kind = part.kind();
    SymbolShape shape =
        switch (kind) {
          case "AND Gate", "NAND Gate" -> SymbolShape.AND;
          case "OR Gate", "NOR Gate" -> SymbolShape.OR;
          case "XOR Gate", "XNOR Gate" -> SymbolShape.XOR;
          default -> SymbolShape.BOX;
        };
    boolean inverts = kind.startsWith("N") || kind.startsWith("XN");
    int size = part.number("size");
    int inputs = part.number("inputs");
    int front = inverts ? -10 : 0;
    int back = front - size - (shape == SymbolShape.XOR ? 10 : 0);
    int half = Math.max(10 * (inputs | 1), size) / 2;
    LogisimSymbol symbol =
        LogisimSymbol.upright(part.anchor(), part.facing())
            .body(shape, back, -half, front, half)
            .caption(kind.startsWith("Odd") ? "2k+1" : kind.startsWith("Even") ? "2k" : "")
            .pin("out", 0, 0, part.width(), Role.OUTPUT, "", bubble(inverts));
    // Nobody asked for the five inputs of Logisim 2.7.1, so it is usual to leave some open.
    Role role = inputs > 2 && !part.gives("inputs") ? Role.OPTIONAL : Role.INPUT;
    for (int i = 0; i < inputs; i++) {
      boolean negated = part.flag("negate" + i);
      int x = negated ? back - 10 : back;
      symbol.pin("in" + i, x, gateInput(part, i), part.width(), role, "", bubble(negated));
    }
    return symbol;
  }

  /** How far an input lies from a gate's axis. An even number of them leaves the axis free. */
  private static int gateInput(LogisimPart part, int index) {
    int size = part.number("size");
    int inputs = part.number("inputs");
    if (inputs == 4 && size == 70) {
      return part.number("firstOfFour") + 20 * index;
    }
    int pitch = inputs > 3 || size == 30 ? 10 : inputs == 3 && size == 70 ? 30 : 20;
    int place = index - inputs / 2;
    return pitch * (inputs % 2 == 0 && place >= 0 ? place + 1 : place);
  }

  /** A bubble on the pin of an LED or a display is only drawn: its port has the wire's level. */
  private static boolean lightsAtZero(LogisimPart part) {
    return part.is("active", "false");
  }

  private static PinMark bubble(boolean present) {
    return present ? PinMark.BUBBLE : PinMark.NONE;
  }

  private static LogisimSymbol bitAdder(LogisimPart part) {
    int inputs = part.number("inputs");
    int first = inputs == 2 ? -10 : -10 * ((inputs - 1) / 2);
    int top = inputs < 4 ? -20 : first - 5;
    LogisimSymbol symbol =
        LogisimSymbol.turned(part.anchor(), Facing.EAST)
            .body(SymbolShape.BOX, -40, top, 0, top + Math.max(40, 10 * inputs))
            .caption("#")
            .pin("out", 0, 0, LogisimPart.indexBits(part.width() * inputs + 1), Role.OUTPUT);
    for (int i = 0; i < inputs; i++) {
      symbol.pin("in" + i, -40, first + (inputs == 2 ? 20 : 10) * i, part.width(), Role.INPUT);
    }
    return symbol;
  }

  private static LogisimSymbol dipSwitch(LogisimPart part) {
    int pitch = part.number("pitch");
    boolean isItas = pitch == 20;
    int count = part.number(isItas ? "NSwitches" : "number");
    int length = isItas ? 20 * count : 10 * count + 10;
    LogisimSymbol symbol =
        isItas
            ? LogisimSymbol.upright(part.anchor(), part.facing())
            : LogisimSymbol.turned(part.anchor(), part.facing());
    symbol.body(SymbolShape.SWITCH, isItas ? -30 : -40, 0, 0, length);
    // Evolution turns the row of switches, but numbers it from the left when it faces south too.
    boolean backwards = !isItas && part.facing() == Facing.SOUTH;
    for (int i = 0; i < count; i++) {
      symbol.pin("out" + i, 0, 10 + pitch * (backwards ? count - 1 - i : i), 1, Role.OUTPUT);
    }
    return symbol;
  }

  /** Logisim-ITA's, whose pins are in a row. */
  private static LogisimSymbol flatRgbLed(LogisimPart part) {
    int bits = part.flag("multibit") ? 8 : 1;
    PinMark mark = bubble(lightsAtZero(part));
    return LogisimSymbol.level(part, SymbolShape.LED, 20, 20)
        .pin("red", 0, -10, bits, Role.INPUT, "", mark)
        .pin("green", 0, 0, bits, Role.INPUT, "", mark)
        .pin("blue", 0, 10, bits, Role.INPUT, "", mark);
  }

  private static LogisimSymbol matrix(LogisimPart part) {
    int columns = part.number("matrixcols");
    int rows = part.number("matrixrows");
    int dot = part.number("dotHeight");
    int width = 10 * columns;
    int height = dot * rows;
    boolean near = part.is("selloc", "bl");
    int side = near ? 0 : width;
    boolean byColumn = part.is("inputtype", "column");
    int left = byColumn ? -5 : 0;
    int top = byColumn ? -height : part.is("inputtype", "row") ? -dot / 2 : 5 - height / 2;
    top = !byColumn && rows == 1 ? -dot / 2 : top;
    LogisimSymbol symbol =
        LogisimSymbol.turned(part.anchor(), Facing.EAST)
            .body(SymbolShape.BOX, left, top, left + width, top + height);
    if (byColumn) {
      for (int i = 0; i < columns; i++) {
        symbol.pin("column" + i, 10 * i, near ? 0 : -height, rows, Role.INPUT);
      }
    } else if (part.is("inputtype", "row")) {
      for (int i = 0; i < rows; i++) {
        symbol.pin("row" + i, side, 10 * i, columns, Role.INPUT);
      }
    } else if (part.flag("dropsSingle") && (rows == 1 || columns == 1)) {
      symbol.pin("dots", 0, 0, rows * columns, Role.INPUT);
    } else if (rows == 1) {
      symbol.pin("columns", 0, 0, columns, Role.INPUT).pin("rows", width, 0, 1, Role.INPUT);
    } else {
      symbol.pin("columns", side, 0, columns, Role.INPUT).pin("rows", side, 10, rows, Role.INPUT);
    }
    for (int i = 0; i < rows * columns; i++) {
      int x = left + 10 * (i % columns);
      int y = top + dot * (i / columns);
      symbol.draw(
          new Artwork.Oval(Bounds.between(symbol.at(x + 2, y + 2), symbol.at(x + 8, y + dot - 2))));
    }
    return symbol;
  }
}
