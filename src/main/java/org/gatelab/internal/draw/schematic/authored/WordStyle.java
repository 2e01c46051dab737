package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.WordText;
import org.gatelab.internal.draw.schematic.WireTag;
import org.gatelab.internal.netlist.Coordinates;

/** The ways to write a word, from the one that is easiest to read to the shortest. */
enum WordStyle {
  /** As on a wire: in binary, unless it is long. */
  USUAL(""),
  HEX("0x"),
  BARE_HEX("");

  private final String prefix;

  WordStyle(String prefix) {
    this.prefix = prefix;
  }

  /** The length that a word takes, with its frame. */
  int room(int bits) {
    return this == USUAL ? WireTag.wordRoom(bits) : 4 + 8 * (prefix.length() + (bits + 3) / 4);
  }

  /** Writes a word in the open group of its nets. {@code data-hex} tells the lab its prefix. */
  void write(Markup svg, String word, Coordinates at) {
    List<Object> attributes =
        new ArrayList<>(
            List.of("class", "value", "x", at.x(), "y", at.y() + 4.4, "text-anchor", "middle"));
    if (this != USUAL) {
      attributes.addAll(List.of("data-hex", prefix));
    }
    String text = this == USUAL ? WordText.shortened(word) : prefix + WordText.hex(word);
    svg.element("text", text, attributes.toArray());
  }
}
