package org.gatelab.internal.draw.schematic;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.SvgTheme;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.draw.schematic.Geometry.Wire;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.netlist.Slice;

/** Renders a geometry. {@link NetStyles} says how a page can show other values in the picture. */
public final class SchematicSvg {
  /** Gives the {@link Logic} value of each net. */
  public interface Values {
    byte of(int net);
  }

  private final Netlist netlist;
  private final Geometry geometry;
  private NetStyles styles = new NetStyles(null);
  private CriticalPath path;

  /** A picture without values or marks. */
  public SchematicSvg(Netlist netlist, Geometry geometry) {
    this.netlist = netlist;
    this.geometry = geometry;
    path = new CriticalPath(netlist, geometry, new int[0]);
  }

  /** Shows a value on every wire, port and output. */
  public SchematicSvg withValues(Values shown) {
    styles = new NetStyles(shown);
    return this;
  }

  /** Marks a path, given by its nets from the start, with the class {@code critical}. */
  public SchematicSvg withCriticalPath(int[] nets) {
    path = new CriticalPath(netlist, geometry, nets);
    return this;
  }

  /** What a mark can point at, in a picture of this scope. */
  public List<MarkLayer.Target> targets(Scope scope) {
    return geometry.symbols().stream().map(symbol -> target(symbol, scope)).toList();
  }

  private static MarkLayer.Target target(Symbol at, Scope scope) {
    SymbolKind shape = at.shape();
    List<Integer> cells =
        shape instanceof SymbolKind.TriState drivers
            ? drivers.cells()
            : shape instanceof SymbolKind.Cell own ? List.of(own.cell()) : List.of();
    Optional<Scope> part =
        shape instanceof SymbolKind.Part own ? Optional.of(own.scope()) : Optional.empty();
    Position position =
        shape instanceof SymbolKind.Terminal port ? positionOf(port, scope) : Position.NONE;
    return new MarkLayer.Target(at.bounds(), position, cells, part);
  }

  private static Position positionOf(SymbolKind.Terminal terminal, Scope scope) {
    return (terminal.input() ? scope.module().inputs() : scope.module().outputs())
        .stream()
            .filter(port -> port.offset() <= terminal.bit())
            .reduce((earlier, later) -> later)
            .map(Port::position)
            .orElse(Position.NONE);
  }

  public String render() {
    return render(MarkLayer.NONE);
  }

  /** The picture with marks on some of its {@link #targets}. */
  public String render(MarkLayer marks) {
    Markup svg =
        marks.start(SvgTheme.SCHEMATIC, geometry.title(), geometry.width(), geometry.height());
    path.stretches().forEach(stretch -> Svg.path(svg, "route critical", line(stretch)));
    geometry.wires().forEach(wire -> wire(svg, wire));
    geometry.symbols().forEach(symbol -> symbol(svg, symbol));
    marks.frames(svg);
    return svg.finish();
  }

  private static String line(List<Point> corners) {
    StringBuilder data = new StringBuilder("M" + corners.get(0).x() + " " + corners.get(0).y());
    for (int i = 1; i < corners.size(); i++) {
      Point to = corners.get(i);
      data.append(to.y() == corners.get(i - 1).y() ? "H" + to.x() : "V" + to.y());
    }
    return data.toString();
  }

  private void wire(Markup svg, Wire wire) {
    Signal signal = wire.signal();
    SymbolKind owner = wire.source().owner();
    boolean showsValue =
        owner instanceof SymbolKind.Terminal
            || owner instanceof SymbolKind.Tie
            || owner instanceof SymbolKind.NetLabel;
    boolean tagged = signal.shared() || !showsValue;
    if (signal.isBus()) {
      styles.open(svg, "net", signal.nets(), "data-range", signal.range());
    } else {
      styles.open(svg, "net", signal.nets());
    }
    svg.element("title", title(netlist, signal.nets()));
    String lines = wire.strokes().stream().map(SchematicSvg::line).collect(Collectors.joining());
    if (lines.isEmpty() && (tagged || WireTag.roomAfterPort(signal) > 0)) {
      lines = stub(wire, tagged);
    }
    if (!lines.isEmpty()) {
      Svg.path(svg, "wire", lines);
    }
    wire.junctions()
        .forEach(dot -> Svg.circle(svg, "dot", dot.x(), dot.y(), signal.isBus() ? 5 : 3.4));
    Stream.concat(
            Stream.of(wire.tag()),
            wire.drivers().stream().map(way -> WireTree.tagAfter(way.sink())))
        .distinct()
        .forEach(start -> WireTag.slash(svg, signal, start));
    WireTag.draw(svg, signal, wire.tag(), tagged ? styles.word(signal.nets()) : null);
    svg.close();
  }

  /** The short wire of a signal that nothing reads, which is just long enough for its tag. */
  private static String stub(Wire wire, boolean tagged) {
    Point source = wire.source().at();
    int room = tagged ? WireTag.room(wire.signal()) : WireTag.roomAfterPort(wire.signal());
    String turn = wire.tag().y() == source.y() ? "h" : Markup.join("V", wire.tag().y(), "h");
    return Markup.join("M", source.x(), source.y(), turn, wire.tag().x() - source.x() + room);
  }

  /** What the pointer shows on a wire with these nets. */
  public static String title(Netlist netlist, List<Integer> nets) {
    return Names.flat(netlist)
        .slice(nets)
        .filter(slice -> nets.size() > 1)
        .map(Slice::toString)
        .orElseGet(
            () ->
                nets.size() == 1
                    ? netlist.netName(nets.get(0))
                    : Text.list(nets.stream().map(netlist::netName).toList(), 8));
  }

  private void symbol(Markup svg, Symbol at) {
    SymbolKind shape = at.shape();
    String mark = path.passes(shape) ? " critical" : "";
    if (shape instanceof SymbolKind.Terminal terminal) {
      new Terminals(svg, styles).draw(at, terminal);
      return;
    } else if (shape instanceof SymbolKind.Cell cell) {
      svg.open("g", "class", "cell" + mark, "data-cell", cell.cell());
      cell(svg, at, cell);
    } else if (shape instanceof SymbolKind.TriState drivers) {
      svg.open("g", "class", "cell" + mark, "data-cell", drivers.cells().get(0));
      svg.element("title", describe(drivers.cells()));
      SymbolOutlines.triState(svg, at);
    } else if (shape instanceof SymbolKind.Part part) {
      if (part.index() < 0) {
        svg.open("g", "class", "memory" + mark);
      } else {
        svg.open("g", "class", "part" + mark, "data-part", part.index());
      }
      new PartSymbols(svg, at, part).draw();
    } else if (shape instanceof SymbolKind.Tie tie) {
      styles.open(svg, "tie", tie.nets());
      Svg.text(svg, "name", at.right() - 4, at.middle(), Anchor.END, tie.label());
    } else if (shape instanceof SymbolKind.NetLabel label) {
      styles.open(svg, "label", List.of(label.net()));
      SymbolOutlines.netLabel(svg, at, label.name());
    } else if (shape instanceof SymbolKind.Pull pull) {
      svg.open("g", "class", "pull").element("title", pull.up() ? "pull-up" : "pull-down");
      SymbolOutlines.pull(svg, at.bounds(), pull.up());
    } else if (shape instanceof SymbolKind.Splitter splitter) {
      svg.open("g", "class", "splitter");
      SymbolOutlines.splitter(svg, at, splitter);
    }
    svg.close();
  }

  /** The type, the name and the delay of one cell, or of a bank. */
  private String describe(List<Integer> cells) {
    int first = cells.get(0);
    String name =
        cells.size() > 1 || netlist.cellName(first).isEmpty() ? "" : " " + netlist.cellName(first);
    IntSummaryStatistics delays = cells.stream().mapToInt(netlist::delay).summaryStatistics();
    return (cells.size() > 1 ? cells.size() + " × " : "")
        + netlist.type(first)
        + name
        + ", delay "
        + delays.getMin()
        + (delays.getMax() > delays.getMin() ? " to " + delays.getMax() : "");
  }

  private void cell(Markup svg, Symbol at, SymbolKind.Cell shape) {
    int cell = shape.cell();
    svg.element("title", describe(List.of(cell)));
    int output = at.middle();
    if (shape.type().isGate()) {
      SymbolOutlines.gate(svg, at.bounds(), shape.type());
    } else {
      boolean reset = netlist.input(cell, Netlist.PIN_RESET) != Netlist.ZERO;
      boolean set = netlist.input(cell, Netlist.PIN_SET) != Netlist.ZERO;
      SymbolOutlines.flipFlop(svg, at, netlist.fallingEdge(cell), reset, set);
      output = at.y() + Sizes.FLIP_FLOP_INSET;
    }
    if (!shape.label().isEmpty()) {
      Svg.text(svg, "note", at.right() + 4, output - 10, Anchor.START, shape.label());
    }
  }
}
