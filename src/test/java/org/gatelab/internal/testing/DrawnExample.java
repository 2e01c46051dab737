package org.gatelab.internal.testing;

import static org.gatelab.internal.netlist.SymbolShape.*;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.json.JsonCircuitWriter;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Segment;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.SymbolShape;

/**
 * A circuit with an author's drawing, made without any reader. {@code y} is {@code a NAND b}
 * through the part {@code flip}, which inverts. {@code q} is {@code d} at the last clock, and is
 * shown on a display. Two tri-state drivers share {@code t}. Each symbol is written on a line of
 * its own.
 */
public final class DrawnExample {
  public static final String FILE = "example.circ";
  public static final Position NAND = new Position(FILE, 103, 1);
  public static final Position FLIP = new Position(FILE, 104, 1);
  public static final Position NOT_IN_FLIP = new Position(FILE, 202, 1);

  /**
   * A Logisim file whose sub-circuit has a tunnel without a partner, on line 17. The inverted input
   * of its AND gate is built as a cell of its own.
   */
  public static final String WITH_SLIP =
      """
      <?xml version="1.0" encoding="UTF-8" standalone="no"?>
      <project source="2.7.1" version="1.0">
        <lib desc="#Wiring" name="0"/>
        <lib desc="#Gates" name="1"/>
        <main name="main"/>
        <circuit name="main">
          <comp lib="0" loc="(100,100)" name="Pin"><a name="label" val="a"/></comp>
          <comp loc="(200,100)" name="inner"/>
          <comp lib="0" loc="(260,100)" name="Pin"><a name="output" val="true"/><a name="facing" val="west"/><a name="label" val="y"/></comp>
          <wire from="(100,100)" to="(170,100)"/>
          <wire from="(200,100)" to="(260,100)"/>
        </circuit>
        <circuit name="inner">
          <comp lib="0" loc="(100,100)" name="Pin"/>
          <comp lib="1" loc="(200,110)" name="AND Gate"><a name="size" val="30"/><a name="inputs" val="2"/><a name="negate0" val="true"/></comp>
          <comp lib="0" loc="(170,120)" name="Constant"/>
          <comp lib="0" loc="(220,110)" name="Tunnel"><a name="label" val="lost"/><a name="facing" val="south"/></comp>
          <comp lib="0" loc="(260,110)" name="Pin"><a name="output" val="true"/><a name="facing" val="west"/></comp>
          <wire from="(100,100)" to="(160,100)"/>
          <wire from="(200,110)" to="(220,110)"/>
          <wire from="(220,110)" to="(260,110)"/>
        </circuit>
      </project>
      """;

  private final ModuleBuilder builder;
  private final List<Symbol> symbols = new ArrayList<>();
  private final List<Segment> wires = new ArrayList<>();
  private final int firstLine;

  private DrawnExample(String name, int firstLine) {
    this.firstLine = firstLine;
    builder = new ModuleBuilder(name, new Position(FILE, firstLine, 1), new Diagnostics());
  }

  public static Netlist netlist() {
    return new Design(new DrawnExample("main", 100).top()).lower(new Diagnostics());
  }

  /** The text that {@code convert --keep-parts} makes of it. */
  public static String json() {
    StringWriter text = new StringWriter();
    JsonCircuitWriter.write(netlist().design(), text, new Diagnostics());
    return text.toString();
  }

  private DesignModule top() {
    int a = input("a", 40, 40)[0];
    int b = input("b", 40, 80)[0];
    int n = builder.net("n");
    int y = builder.output("y", Position.NONE);
    Pin bubble = new Pin("", at(150, 60), PinMark.BUBBLE, List.of(n));
    gate(
        CellType.NAND, AND, new Bounds(90, 35, 140, 85), n, bubble, pin(90, 40, a), pin(90, 80, b));
    builder.part(
        "flip", new DrawnExample("inverter", 200).inverter(), new int[] {n}, new int[] {y}, next());
    Appearance box = look(BOX, 200, 40, 260, 80).withCaption("inverter");
    add("inverter", box, List.of(), 0, pin(200, 60, n), pin(260, 60, y));
    add("Pin", look(OUTPUT, 320, 50, 340, 70).withLabel("y", Facing.EAST), pin(320, 60, y));
    add("LED", look(LED, 320, 90, 340, 110), pin(320, 100, y));
    add("Tunnel", look(TUNNEL, 170, 92, 200, 108).withCaption("n"), pin(170, 100, n));
    wire(List.of(a), 40, 40, 90, 40);
    wire(List.of(b), 40, 80, 90, 80);
    wire(List.of(n), 150, 60, 170, 60, 200, 60);
    wire(List.of(n), 170, 60, 170, 100);
    wire(List.of(y), 260, 60, 320, 60);
    wire(List.of(y), 290, 60, 290, 100, 320, 100);
    wire(List.of(), 40, 120, 80, 120);
    register();
    drivers(a, b);
    Artwork note =
        new Artwork.Lettering("<b> & more", at(40, 10), 12, Artwork.Alignment.START, Facing.EAST);
    Artwork frame =
        new Artwork.Polyline(List.of(at(0, -10), at(120, -10), at(120, 20), at(0, 20)), true);
    Artwork ring = new Artwork.Oval(new Bounds(10, 0, 20, 10));
    add("Text", look(ARTWORK, 0, -10, 120, 20).withArtwork(List.of(note, frame, ring)));
    return define();
  }

  private void register() {
    int[] d = input("d", 60, 180, 3);
    int clock = input("clk", 60, 220)[0];
    int[] q = builder.output("q", 3, 0, Position.NONE);
    List<Integer> cells = new ArrayList<>();
    for (int bit = 0; bit < q.length; bit++) {
      cells.add(builder.cellCount());
      builder.flipFlop(q[bit], d[bit], clock, 0, 0, false, CellOptions.FLIP_FLOP.at(next()));
    }
    Pin wedge = new Pin("", at(100, 220), PinMark.CLOCK, List.of(clock));
    add(
        "Register",
        look(BOX, 100, 170, 160, 230),
        cells,
        Symbol.NO_PART,
        pin(100, 180, d),
        wedge,
        pin(160, 180, q));
    add("Hex Digit Display", look(HEX_DIGIT, 240, 120, 280, 180), pin(250, 180, q));
    wire(pin(0, 0, d).nets(), 60, 180, 100, 180);
    wire(List.of(clock), 60, 220, 100, 220);
    wire(pin(0, 0, q).nets(), 160, 180, 250, 180);
  }

  private void drivers(int a, int b) {
    int t = builder.output("t", Position.NONE);
    gate(
        CellType.TRIBUF,
        BUFFER,
        new Bounds(300, 190, 320, 210),
        t,
        pin(320, 200, t),
        pin(300, 200, a),
        pin(310, 210, b));
    gate(
        CellType.TRIBUF,
        BUFFER,
        new Bounds(300, 220, 320, 240),
        t,
        pin(320, 230, t),
        pin(300, 230, b),
        pin(310, 240, a));
    wire(List.of(t), 320, 200, 340, 200, 340, 230, 320, 230);
  }

  private DesignModule inverter() {
    int in = input("in", 40, 40)[0];
    int out = builder.output("out", Position.NONE);
    Pin bubble = new Pin("", at(110, 40), PinMark.BUBBLE, List.of(out));
    gate(CellType.NOT, BUFFER, new Bounds(80, 30, 100, 50), out, bubble, pin(80, 40, in));
    add("Pin", look(OUTPUT, 150, 30, 170, 50).withLabel("out", Facing.EAST), pin(150, 40, out));
    wire(List.of(in), 40, 40, 80, 40);
    wire(List.of(out), 110, 40, 150, 40);
    return define();
  }

  private DesignModule define() {
    builder.drawnAs(new AuthorDrawing(10, symbols, wires));
    return builder.define();
  }

  private Position next() {
    return new Position(FILE, firstLine + symbols.size() + 1, 1);
  }

  private int[] input(String name, int x, int y) {
    return pad(name, x, y, builder.input(name, next()));
  }

  private int[] input(String name, int x, int y, int highest) {
    return pad(name, x, y, builder.input(name, highest, 0, next()));
  }

  private int[] pad(String name, int x, int y, int... nets) {
    add(
        "Pin",
        look(INPUT, x - 20, y - 10, x, y + 10).withLabel(name, Facing.WEST),
        pin(x, y, nets));
    builder.place(new Coordinates.Owner(Coordinates.Kind.INPUT, name), at(x, y));
    return nets;
  }

  /** The first pin is the output. */
  private void gate(CellType type, SymbolShape shape, Bounds body, int out, Pin... pins) {
    int[] in = Stream.of(pins).skip(1).mapToInt(pin -> pin.nets().get(0)).toArray();
    List<Integer> cell = List.of(builder.cellCount());
    builder.gate(type, out, in, CellOptions.GATE.at(next()));
    add(type + " Gate", new Appearance(shape, body, Facing.EAST), cell, Symbol.NO_PART, pins);
  }

  private void add(String kind, Appearance look, Pin... pins) {
    add(kind, look, List.of(), Symbol.NO_PART, pins);
  }

  private void add(String kind, Appearance look, List<Integer> cells, int part, Pin... pins) {
    Coordinates anchor = pins.length > 0 ? pins[0].at() : look.body().centre();
    symbols.add(new Symbol(kind, anchor, look, List.of(pins), cells, part, next()));
  }

  private void wire(List<Integer> nets, int... corners) {
    for (int i = 2; i < corners.length; i += 2) {
      wires.add(
          new Segment(at(corners[i - 2], corners[i - 1]), at(corners[i], corners[i + 1]), nets));
    }
  }

  private static Appearance look(SymbolShape shape, int left, int top, int right, int bottom) {
    return new Appearance(shape, new Bounds(left, top, right, bottom), Facing.EAST);
  }

  private static Pin pin(int x, int y, int... nets) {
    return new Pin("", at(x, y), PinMark.NONE, Arrays.stream(nets).boxed().toList());
  }

  private static Coordinates at(int x, int y) {
    return new Coordinates(x, y);
  }
}
