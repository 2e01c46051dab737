package org.gatelab.internal.format.logisim;

import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.SymbolShape;

/** Where Logisim's multiplexers, decoders and their kin have their pins. */
final class PlexerGeometry {
  private PlexerGeometry() {}

  static LogisimSymbol multiplexer(LogisimPart part) {
    int ways = ways(part);
    boolean narrow = part.is("size", "20");
    int back = narrow ? -20 : ways == 2 ? -30 : -40;
    int select = selectSide(part) * rim(ways);
    if (narrow && select < 0 && ways >= part.number("shiftsSelectFrom")) {
      select -= 10;
    }
    LogisimSymbol symbol = trapezoid(part, SymbolShape.MULTIPLEXER, back).caption("MUX");
    for (int i = 0; i < ways; i++) {
      symbol.pin("d" + i, back, way(ways, i), part.width(), Role.INPUT, i == 0 ? "0" : "");
    }
    return controls(symbol, part, narrow ? -10 : -20, select, 10)
        .pin("out", 0, 0, part.width(), Role.OUTPUT);
  }

  static LogisimSymbol demultiplexer(LogisimPart part) {
    int ways = ways(part);
    int front = ways == 2 ? 30 : 40;
    LogisimSymbol symbol = trapezoid(part, SymbolShape.DEMULTIPLEXER, front).caption("DMX");
    for (int i = 0; i < ways; i++) {
      symbol.pin("y" + i, front, way(ways, i), part.width(), Role.OUTPUT, i == 0 ? "0" : "");
    }
    return controls(symbol, part, 20, selectSide(part) * rim(ways), -10)
        .pin("in", 0, 0, part.width(), Role.INPUT);
  }

  /** It is a demultiplexer without an input, whose anchor is its select pin. */
  static LogisimSymbol decoder(LogisimPart part) {
    int ways = ways(part);
    int front = ways == 2 ? 10 : 20;
    int middle = -selectSide(part) * rim(ways);
    LogisimSymbol symbol =
        LogisimSymbol.upright(part.anchor(), part.facing())
            .body(SymbolShape.DEMULTIPLEXER, -20, middle - half(ways), front, middle + half(ways))
            .caption("Decd");
    for (int i = 0; i < ways; i++) {
      symbol.pin("y" + i, front, middle + way(ways, i), 1, Role.OUTPUT, i == 0 ? "0" : "");
    }
    return controls(symbol, part, 0, 0, -10);
  }

  static LogisimSymbol priorityEncoder(LogisimPart part) {
    int ways = ways(part);
    int top = -5 * ways;
    int bottom = 5 * ways + 10;
    LogisimSymbol symbol =
        LogisimSymbol.upright(part.anchor(), part.facing())
            .body(SymbolShape.BOX, -40, top, 0, bottom)
            .caption("Pri");
    for (int i = 0; i < ways; i++) {
      symbol.pin("d" + i, -40, top + 10 + 10 * i, 1, Role.OPTIONAL, i == 0 ? "0" : "");
    }
    return symbol
        .pin("out", 0, 0, part.number("select"), Role.OUTPUT)
        .pin("en", -20, bottom, 1, Role.OPTIONAL)
        .pin("idle", -20, top, 1, Role.OUTPUT)
        .pin("valid", 0, 10, 1, Role.OUTPUT);
  }

  static LogisimSymbol bitSelector(LogisimPart part) {
    int group = part.number("group");
    int selectBits = LogisimPart.indexBits((part.width() + group - 1) / group);
    boolean flipped = part.facing() == Facing.WEST && part.flag("turnsWest");
    return LogisimSymbol.upright(part.anchor(), part.facing())
        .body(SymbolShape.MULTIPLEXER, -30, -15, 0, 15)
        .caption("Sel")
        .pin("out", 0, 0, group, Role.OUTPUT)
        .pin("in", -30, 0, part.width(), Role.INPUT)
        .pin("select", -10, (flipped ? -10 : 10) * selectSide(part), selectBits, Role.INPUT);
  }

  static int ways(LogisimPart part) {
    return 1 << part.number("select");
  }

  private static LogisimSymbol trapezoid(LogisimPart part, SymbolShape shape, int far) {
    int half = half(ways(part));
    return LogisimSymbol.upright(part.anchor(), part.facing()).body(shape, 0, -half, far, half);
  }

  private static LogisimSymbol controls(
      LogisimSymbol symbol, LogisimPart part, int x, int y, int toEnable) {
    symbol.pin("select", x, y, part.number("select"), Role.INPUT);
    return part.flag("enable") ? symbol.pin("en", x + toEnable, y, 1, Role.OPTIONAL) : symbol;
  }

  /** 1 if the select pin is below or to the right, and otherwise -1. */
  private static int selectSide(LogisimPart part) {
    return part.is("selloc", "bl") == part.facing().isHorizontal() ? 1 : -1;
  }

  /** How far one of the numbered pins lies from the axis. */
  private static int way(int ways, int index) {
    return ways == 2 ? 20 * index - 10 : 10 * index - 5 * ways;
  }

  /** The same for the select pin. */
  private static int rim(int ways) {
    return Math.max(20, 5 * ways);
  }

  /** The same for the body's corners. */
  private static int half(int ways) {
    return 5 * ways + 10;
  }
}
