package org.gatelab.bench;

import java.util.List;

/**
 * Writes a circuit of gates with two inputs as Logisim 2.7.1 saves it. The pins have no labels, as
 * in half of what students hand in, and a short wire leads from each pin to a tunnel.
 */
final class LogisimText {
  private static final int ROW = 80;

  private final StringBuilder text = new StringBuilder();

  private LogisimText() {}

  static String of(Circuit circuit) {
    LogisimText file = new LogisimText();
    file.pins(circuit.inputs(), 100, "false");
    file.pins(circuit.outputs(), 700, "true");
    int y = ROW;
    for (Circuit.Cell gate : circuit.cells()) {
      // A bubble, or the second arc of an XOR, makes a gate longer.
      int back = gate.type().matches("XOR|NOR|NAND") ? 340 : 350;
      file.component(1, gate.type() + " Gate", 400, y, "inputs", "2");
      file.join(400, y, gate.out());
      file.join(back, y - 20, gate.in().get(0));
      file.join(back, y + 20, gate.in().get(1));
      y += ROW;
    }
    return """
        <?xml version="1.0" encoding="UTF-8" standalone="no"?>
        <project source="2.7.1" version="1.0">
          <lib desc="#Wiring" name="0"/>
          <lib desc="#Gates" name="1"/>
          <main name="main"/>
          <circuit name="main">
        %s  </circuit>
        </project>
        """
        .formatted(file.text);
  }

  private void pins(List<String> nets, int x, String output) {
    for (int i = 0; i < nets.size(); i++) {
      component(0, "Pin", x, ROW * (i + 1), "output", output);
      join(x, ROW * (i + 1), nets.get(i));
    }
  }

  private void join(int x, int y, String net) {
    text.append("    <wire from=\"(%d,%d)\" to=\"(%d,%d)\"/>\n".formatted(x, y, x, y + 10));
    component(0, "Tunnel", x, y + 10, "label", net);
  }

  private void component(int library, String name, int x, int y, String key, String value) {
    text.append(
        """
            <comp lib="%d" loc="(%d,%d)" name="%s">
              <a name="%s" val="%s"/>
            </comp>
        """
            .formatted(library, x, y, name, key, value));
  }
}
