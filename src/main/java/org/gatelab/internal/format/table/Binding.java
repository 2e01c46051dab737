package org.gatelab.internal.format.table;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** Pairs the headings of a table with a circuit's ports. */
final class Binding {
  /** The columns that {@code sim} adds. They name no port, and that is no mistake. */
  static final List<String> FIGURES = List.of("steps", "events", "glitches");

  /** For each heading, its bits, or null. */
  final @Nullable Target[] targets;

  final BitSet inputs = new BitSet();
  final BitSet outputs = new BitSet();

  private final Header header;
  private final PortNames ports;
  private final Diagnostics diagnostics;

  /** Exact names go first. A name of both an input and an output is the input the first time. */
  Binding(Header header, PortNames ports, Diagnostics diagnostics) {
    this.header = header;
    this.ports = ports;
    this.diagnostics = diagnostics;
    targets = new Target[header.cells().count];
    int named = withoutFigures(header);
    for (int cell = 0; cell < named; cell++) {
      take(cell, header.exactly(cell, ports));
    }
    for (int cell = 0; cell < targets.length; cell++) {
      if (targets[cell] == null && !header.cells().isSpacer(cell)) {
        bindLoosely(cell);
      }
    }
  }

  /** The number of headings before the figures of {@code sim}, if it ends in them. */
  static int withoutFigures(Header header) {
    int first = header.cells().count - FIGURES.size();
    for (int i = 0; i < FIGURES.size(); i++) {
      if (first < 0 || !header.cells().get(first + i).equals(FIGURES.get(i))) {
        return header.cells().count;
      }
    }
    return first;
  }

  private boolean take(int cell, List<Target> candidates) {
    for (Target target : candidates) {
      BitSet taken = target.output() ? outputs : inputs;
      boolean free = true;
      for (int bit : target.bits()) {
        free &= !taken.get(bit);
      }
      if (free) {
        for (int bit : target.bits()) {
          taken.set(bit);
        }
        targets[cell] = target;
        return true;
      }
    }
    return false;
  }

  private void bindLoosely(int cell) {
    String name = header.name(cell);
    List<Target> candidates = header.targets(cell, ports);
    Set<String> meanings = new LinkedHashSet<>();
    for (Target candidate : candidates) {
      meanings.add(Text.quoted(candidate.name()));
    }
    if ((meanings.size() == 1 && take(cell, candidates)) || FIGURES.contains(name)) {
      return;
    }
    String column = "the column " + Text.quoted(name);
    if (meanings.isEmpty()) {
      Scripts.rejectColumn(name, header.at(cell), diagnostics);
      diagnostics.warning(
          "unknown-column",
          header.at(cell),
          column + " names no port, and is ignored",
          ports.hint(name));
    } else if (meanings.size() > 1) {
      diagnostics.error(
          "ambiguous-column",
          header.at(cell),
          column + " fits " + Text.list(List.copyOf(meanings), 4),
          "spell it exactly as the circuit does");
    } else {
      diagnostics.error(
          "repeated-column",
          header.at(cell),
          column + " gives " + meanings.iterator().next() + " a second time",
          "remove or rename one of the columns");
    }
  }
}
