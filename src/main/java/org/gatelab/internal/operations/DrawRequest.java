package org.gatelab.internal.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.draw.Mark;
import org.gatelab.internal.draw.schematic.Geometry;
import org.gatelab.internal.draw.schematic.Layout;
import org.gatelab.internal.draw.schematic.MarkFinder;
import org.gatelab.internal.draw.schematic.MarkLayer;
import org.gatelab.internal.draw.schematic.NetStyles;
import org.gatelab.internal.draw.schematic.SchematicSvg;
import org.gatelab.internal.draw.schematic.Sheet;
import org.gatelab.internal.draw.schematic.ViewFinder;
import org.gatelab.internal.draw.schematic.authored.AuthoredSvg;
import org.gatelab.internal.format.table.InputSettings;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Clocks;
import org.gatelab.internal.structure.Structure;

/**
 * Draws a schematic: the author's own drawing if there is one, and else one that is laid out.
 *
 * @param scope the circuit's root, or the part whose inside is drawn
 * @param flatten whether to draw all gates instead
 * @param cone if present, only what feeds this net is drawn instead
 * @param autoLayout whether to lay the scope out even if its author has drawn it
 * @param marks what to point out; those that lie outside the picture are left out
 */
public record DrawRequest(
    Netlist netlist,
    Scope scope,
    boolean flatten,
    Optional<String> cone,
    boolean criticalPath,
    boolean autoLayout,
    List<Mark> marks) {
  /**
   * A picture.
   *
   * @param width in pixels
   * @param marks those of the request that it shows
   */
  public record Drawing(String svg, double width, List<Mark> marks) {}

  /** A request for the whole circuit, with its parts as boxes. */
  public DrawRequest(Netlist netlist) {
    this(netlist, netlist.root(), false, Optional.empty(), false, false, List.of());
  }

  /** The part with a path such as {@code add.low}. */
  public static Scope part(Netlist netlist, String path) {
    return ViewFinder.part(netlist, path);
  }

  /** The same request with these marks. One inside a part is shown on that part. */
  public DrawRequest withMarks(List<Mark> others) {
    return new DrawRequest(netlist, scope, flatten, cone, criticalPath, autoLayout, others);
  }

  /**
   * The same request for the circuit or the part in which a mark has a symbol of its own. The scope
   * stays if it is such a one, or if there is none.
   */
  public DrawRequest openedAt(Mark mark) {
    Scope home = new MarkFinder(netlist, List.of(mark)).home(mark, scope);
    return new DrawRequest(netlist, home, false, Optional.empty(), criticalPath, autoLayout, marks);
  }

  /** The picture without values. */
  public Drawing run(Budget budget) {
    return draw(() -> new NetStyles(null), budget);
  }

  /** The picture with the values after some rows. Without any rows, every net shows X. */
  public Drawing run(List<byte[]> rows, DelayModel model, Budget budget) {
    return draw(() -> new NetStyles(valuesAfter(rows, model)), budget);
  }

  private SchematicSvg.Values valuesAfter(List<byte[]> rows, DelayModel model) {
    if (rows.isEmpty()) {
      return net -> Logic.X;
    }
    Simulator simulator = new Simulator(netlist, model);
    rows.forEach(simulator::run);
    return simulator::value;
  }

  /** The rows that {@code NAME=VALUE} settings give. Warns of inputs in the picture that stay X. */
  public List<byte[]> rows(List<String> settings, Radix radix, Diagnostics diagnostics) {
    InputSettings values = InputSettings.of(settings, netlist, radix, diagnostics);
    byte[] row = new byte[netlist.inputBits()];
    Arrays.fill(row, Logic.X);
    BitSet excused = new BitSet();
    Clocks.single(netlist).ifPresent(excused::set);
    excused.stream().forEach(clock -> row[clock] = Logic.PULSE);
    if (cone.isPresent()) {
      BitSet shown = netlist.cone(ViewFinder.ends(netlist, cone.get()));
      IntStream.range(0, row.length)
          .filter(bit -> !shown.get(netlist.inputNet(bit)))
          .forEach(excused::set);
    }
    List<String> unset = values.missing(excused);
    if (!unset.isEmpty()) {
      diagnostics.warning(
          DiagnosticCode.MISSING_INPUT,
          Position.NONE,
          "no value is given for "
              + Text.list(unset.stream().map(Text::quoted).toList(), 8)
              + ", so the picture shows X there",
          Phrase.of("give each input a value with ", Setting.INPUT_VALUES.with("NAME=VALUE")));
    }

    List<byte[]> rows = new ArrayList<>();
    for (int i = 0; i < values.rows(); i++) {
      values.apply(i, row);
      rows.add(row.clone());
    }
    return rows;
  }

  private Geometry layOut(Budget budget) {
    Sheet sheet =
        cone.isPresent()
            ? Sheet.cone(netlist, cone.get())
            : flatten ? Sheet.flattened(netlist) : Sheet.of(netlist, scope);
    return Layout.of(sheet, budget);
  }

  /** The values are asked for last, so that a picture that is too large is refused at once. */
  private Drawing draw(Supplier<NetStyles> styles, Budget budget) {
    Optional<AuthorDrawing> own =
        scope.module().drawing().filter(any -> !autoLayout && !flatten && cone.isEmpty());
    if (own.isPresent()) {
      AuthoredSvg picture = new AuthoredSvg(netlist, scope, own.get(), styles.get(), path());
      MarkLayer layer = MarkLayer.of(netlist, marks, picture::targets);
      return new Drawing(picture.render(layer), picture.width(), layer.shown());
    }
    Geometry geometry = layOut(budget);
    SchematicSvg picture = new SchematicSvg(netlist, geometry).withCriticalPath(path());
    Optional.ofNullable(styles.get().values()).ifPresent(picture::withValues);
    MarkLayer layer = MarkLayer.of(netlist, marks, () -> picture.targets(scope));
    return new Drawing(picture.render(layer), geometry.width(), layer.shown());
  }

  private int[] path() {
    return criticalPath ? Structure.of(netlist).criticalPath() : new int[0];
  }
}
