package org.gatelab.internal.format.yosys;

import org.gatelab.internal.base.Text;

/** The one Yosys command that turns any synthesisable design into a file that gatelab reads. */
public final class YosysCommand {
  /** What Yosys is told to do. */
  public static final String SCRIPT = "synth -flatten -auto-top; write_json gates.json";

  private YosysCommand() {}

  /** The command line for a Verilog file, or for a Yosys JSON file with word-level cells. */
  public static String forVerilog(String fileName) {
    String plain = fileName.equals("<stdin>") ? "design.v" : Text.printable(fileName);
    String word = plain.matches("[\\w./:+-]+") ? plain : "'" + plain.replace("'", "'\\''") + "'";
    return "yosys -p \"" + SCRIPT + "\" " + word;
  }
}
