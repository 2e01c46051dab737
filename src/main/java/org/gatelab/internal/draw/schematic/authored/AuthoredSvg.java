package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.SvgTheme;
import org.gatelab.internal.draw.schematic.MarkLayer;
import org.gatelab.internal.draw.schematic.MarkLayer.Target;
import org.gatelab.internal.draw.schematic.NetStyles;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.netlist.SymbolShape;

/**
 * Renders an author's drawing. Its groups are those of {@link SchematicSvg}, so the lab treats both
 * pictures alike.
 */
public final class AuthoredSvg {
  /** Leaves room for the frame and the number of a mark. */
  private static final int MARGIN = 20;

  private final Netlist netlist;
  private final Scope scope;
  private final Easel easel;
  private final PortPads ports;
  private final WireBundles wires;
  private final List<Target> targets = new ArrayList<>();
  private final String content;

  /** Draws one use of a module. {@code path} holds the nets of a path to mark, from its start. */
  public AuthoredSvg(
      Netlist netlist, Scope scope, AuthorDrawing own, NetStyles styles, int[] path) {
    this.netlist = netlist;
    this.scope = scope;
    AuthorDrawing drawing = DrawingInstance.of(netlist, scope, own);
    List<Symbol> symbols = drawing.symbols();
    easel = new Easel(styles, drawing.typeset());
    ports = new PortPads(easel, netlist, scope, drawing);
    wires = new WireBundles(easel, netlist, drawing);
    List<Target> bodies =
        symbols.stream().map(symbol -> target(symbol, symbol.appearance().body())).toList();
    PathRoute route = new PathRoute(netlist, drawing, bodies, path);
    if (!route.wires().isEmpty()) {
      Svg.path(easel.svg, "route critical", WireBundles.path(route.wires()));
    }
    wires.draw();
    wires.writeWords();
    for (int i = 0; i < symbols.size(); i++) {
      Symbol symbol = symbols.get(i);
      Bounds box = draw(symbol, route.passes(i));
      for (Pin pin : symbol.pins()) {
        box = box.union(Bounds.between(pin.at(), pin.at()));
      }
      easel.cover(box);
      targets.add(target(symbol, box));
    }
    content = easel.svg.finish();
  }

  private Target target(Symbol symbol, Bounds box) {
    return new Target(box, symbol.position(), symbol.cells(), part(symbol));
  }

  private Optional<Scope> part(Symbol symbol) {
    return symbol.part() == Symbol.NO_PART
        ? Optional.empty()
        : Optional.of(scope.children().get(symbol.part()));
  }

  /** What a mark can point at. */
  public List<Target> targets() {
    return Collections.unmodifiableList(targets);
  }

  /** The width of the picture in pixels. */
  public int width() {
    return easel.extent().grown(MARGIN).width();
  }

  /** The picture with marks on some of its {@link #targets}. */
  public String render(MarkLayer marks) {
    Bounds sheet = easel.extent().grown(MARGIN);
    Markup svg = marks.start(SvgTheme.AUTHORED, scope.name(), sheet.width(), sheet.height());
    svg.open("g", "transform", "translate(" + Markup.join(-sheet.left(), -sheet.top()) + ")");
    marks.frames(svg.raw("\n").raw(content));
    return svg.finish();
  }

  /** Draws a symbol, and gives the room that its shape takes. */
  private Bounds draw(Symbol symbol, boolean critical) {
    Appearance look = symbol.appearance();
    SymbolShape shape = look.shape();
    if (PortPads.isInput(shape) || shape == SymbolShape.OUTPUT || shape == SymbolShape.PROBE) {
      Bounds pad = ports.draw(symbol);
      BodySymbols.artwork(easel, look.artwork(), false, "line");
      return pad;
    }
    open(symbol, critical ? " critical" : "");
    boolean isNote = symbol.pins().isEmpty() && symbol.part() == Symbol.NO_PART;
    if (!isNote) {
      easel.svg.element("title", symbol.description());
    }
    outline(symbol);
    boolean filled = shape == SymbolShape.ARTWORK && !isNote;
    BodySymbols.artwork(easel, look.artwork(), filled, isNote ? "frame" : "line");
    for (Pin pin : symbol.pins()) {
      Lead.of(symbol, pin).drawMark(easel);
      if (wires.isOpen(pin)) {
        Svg.circle(easel.svg, "end", pin.at().x(), pin.at().y(), 2.2);
      }
    }
    write(symbol);
    easel.svg.close();
    return look.body();
  }

  private void open(Symbol symbol, String mark) {
    Optional<Scope> part = part(symbol);
    if (symbol.appearance().shape() == SymbolShape.TUNNEL) {
      easel.openNets("tunnel", Sides.firstNets(symbol));
    } else if (part.isPresent() && part.get().module().memory().isEmpty()) {
      easel.svg.open("g", "class", "part" + mark, "data-part", symbol.part());
      easel.rect("hit", symbol.appearance().body(), 0);
    } else if (part.isPresent()) {
      easel.svg.open("g", "class", "memory" + mark);
    } else if (!symbol.cells().isEmpty()) {
      easel.svg.open("g", "class", "cell" + mark, "data-cell", symbol.cells().get(0));
    } else {
      easel.svg.open("g", "class", "symbol" + mark);
    }
  }

  private void outline(Symbol symbol) {
    Appearance look = symbol.appearance();
    switch (look.shape()) {
      case AND, OR, XOR, BUFFER ->
          BodySymbols.gate(easel, symbol, BodySymbols.gateOf(look.shape()).orElseThrow());
      case MULTIPLEXER, DEMULTIPLEXER -> BodySymbols.trapezoid(easel, look);
      case BOX -> easel.rect("body", look.body(), 2);
      case LED -> new Displays(easel, symbol).led();
      case SEVEN_SEGMENT -> new Displays(easel, symbol).sevenSegments();
      case HEX_DIGIT -> new Displays(easel, symbol).hexDigit();
      case CONSTANT -> WiringSymbols.constant(easel, symbol);
      case POWER, GROUND -> WiringSymbols.supply(easel, symbol, look.shape() == SymbolShape.POWER);
      case PULL_UP, PULL_DOWN ->
          WiringSymbols.pull(easel, symbol, look.shape() == SymbolShape.PULL_UP);
      case TUNNEL -> WiringSymbols.tunnel(easel, symbol);
      case SPLITTER -> WiringSymbols.splitter(easel, symbol);
      case ARTWORK, INPUT, OUTPUT, CLOCK, BUTTON, SWITCH, PROBE -> {}
    }
  }

  private void write(Symbol symbol) {
    Appearance look = symbol.appearance();
    switch (look.shape()) {
      case AND, OR, XOR, BUFFER, MULTIPLEXER, DEMULTIPLEXER, BOX, ARTWORK -> {
        Captions captions = new Captions(easel, symbol);
        captions.writePins();
        if (look.shape() == SymbolShape.BOX) {
          captions.writeWord(stored(symbol));
        }
        captions.writeCaption();
      }
      default -> {}
    }
    if (look.shape() != SymbolShape.TUNNEL) {
      easel.writeBeside(look.label(), look.body(), look.labelSide(), Easel.LABEL_FONT);
    }
  }

  /** The nets of the word that a flip-flop, a register or a counter holds, or none. */
  private List<Integer> stored(Symbol symbol) {
    Target own = target(symbol, symbol.appearance().body());
    if (own.part().filter(part -> part.module().drawing().isPresent()).isPresent()) {
      return List.of();
    }
    List<List<Integer>> words =
        symbol.pins().stream()
            .map(Pin::nets)
            .filter(nets -> !nets.isEmpty() && nets.stream().allMatch(net -> isState(net, own)))
            .distinct()
            .toList();
    return words.size() == 1 ? words.get(0) : List.of();
  }

  private boolean isState(int net, Target symbol) {
    int cell = netlist.driver(net);
    return cell >= 0 && netlist.type(cell) == CellType.DFF && symbol.holds(netlist, cell);
  }
}
