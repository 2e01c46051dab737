package org.gatelab.internal.format.verilog;

import java.util.regex.Pattern;

/** Spells names for Verilog. */
final class Identifiers {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_$]*");

  /**
   * Beyond the standard's rule, Icarus takes a backquote for a macro and ABC stops at a semicolon.
   */
  private static final Pattern UNFIT = Pattern.compile("[^!-~]|[`;]");

  private Identifiers() {}

  /** The name with an underscore for each character that not even an escaped name can hold. */
  static String legal(String name) {
    return name.isEmpty() ? "_" : UNFIT.matcher(name).replaceAll("_");
  }

  /** A legal name, escaped if it is a keyword or holds odd characters. */
  static String spelt(String name) {
    boolean plain =
        PLAIN.matcher(name).matches()
            && !Keywords.VERILOG.contains(name)
            && !Keywords.OF_OTHER_TOOLS.contains(name);
    return plain ? name : "\\" + name + " ";
  }

  /** A net as a flip-flop or a RAM reads it. A reg would store a z, and an operator makes it x. */
  static String withoutZ(String net) {
    return "~(~" + net + ")";
  }

  /** A legal name where it is declared, with the name that it stands for if that is another. */
  static String declared(String name, String original) {
    return (name.equals(original) ? "" : VerilogRemarks.write(VerilogRemarks.NAME, original) + " ")
        + spelt(name);
  }
}
