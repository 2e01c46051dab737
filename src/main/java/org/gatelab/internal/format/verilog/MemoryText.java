package org.gatelab.internal.format.verilog;

import java.io.IOException;
import java.io.Writer;
import java.util.PrimitiveIterator;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Memory;

/** Writes what stands in a memory's module between its ports and {@code endmodule}. */
final class MemoryText {
  private MemoryText() {}

  /** With {@code mayFloat}, the data can be z, which a RAM stores as x. */
  static void write(Memory memory, boolean mayFloat, Writer out) throws IOException {
    out.write("  reg [" + (memory.bits() - 1) + ":0] words [0:" + (memory.words() - 1) + "];\n");
    out.write("  integer i;\n\n  initial begin\n");
    out.write("    for (i = 0; i < " + memory.words() + "; i = i + 1) words[i] = 0;\n");
    for (PrimitiveIterator.OfInt used = memory.data().usedAddresses().iterator();
        used.hasNext(); ) {
      int address = used.nextInt();
      out.write("    words[" + address + "] = " + word(memory, address) + ";\n");
    }
    out.write("  end\n");
    if (memory.writable()) {
      String edge = memory.fallingEdge() ? "negedge" : "posedge";
      String data = mayFloat ? Identifiers.withoutZ("d") : "d";
      out.write("  always @(" + edge + " clk) if (write) words[address] <= " + data + ";\n");
    }
    String delay = memory.delay() == 0 ? "" : "#" + memory.delay() + " ";
    out.write("  assign " + delay + "q = words[address];\n");
  }

  private static String word(Memory memory, int address) {
    if (memory.data().unknowns(address) == 0) {
      return memory.bits() + "'h" + Long.toHexString(memory.data().ones(address));
    }
    StringBuilder digits = new StringBuilder(memory.bits() + "'b");
    for (int bit = memory.bits() - 1; bit >= 0; bit--) {
      digits.append(Logic.symbol(memory.data().bit(address, bit)));
    }
    return digits.toString();
  }
}
