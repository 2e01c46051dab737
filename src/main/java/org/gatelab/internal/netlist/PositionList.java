package org.gatelab.internal.netlist;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;

/** A growable list of positions, without an object for each. */
final class PositionList {
  private final List<String> files = new ArrayList<>();
  private final IntList lines = new IntList();
  private final IntList columns = new IntList();

  void add(Position position) {
    files.add(position.file());
    lines.add(position.line());
    columns.add(position.column());
  }

  Position get(int index) {
    return new Position(files.get(index), lines.get(index), columns.get(index));
  }
}
