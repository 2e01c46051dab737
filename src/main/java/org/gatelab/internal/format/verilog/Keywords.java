package org.gatelab.internal.format.verilog;

import java.util.List;
import java.util.Set;
import org.gatelab.internal.netlist.CellType;

/** The reserved words. */
final class Keywords {
  /** Those of IEEE 1364-2005, but for the words of configurations, which netlists use as names. */
  static final Set<String> VERILOG =
      words(
          """
          always and assign automatic begin buf bufif0 bufif1 case casex casez cmos deassign default
          defparam disable edge else end endcase endfunction endgenerate endmodule endprimitive
          endspecify endtable endtask event for force forever fork function generate genvar highz0
          highz1 if ifnone initial inout input integer join large localparam macromodule medium
          module nand negedge nmos nor not notif0 notif1 or output parameter pmos posedge primitive
          pull0 pull1 pulldown pullup rcmos real realtime reg release repeat rnmos rpmos rtran
          rtranif0 rtranif1 scalared signed small specify specparam strong0 strong1 supply0 supply1
          table task time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg vectored wait wand
          weak0 weak1 while wire wor xnor xor
          """);

  /** Those that configurations, SystemVerilog and Icarus add. A writer escapes them too. */
  static final Set<String> OF_OTHER_TOOLS =
      words(
          """
          accept_on alias always_comb always_ff always_latch assert assume before bind bins binsof
          bit bool break byte cell chandle checker class clocking config const constraint context
          continue cover covergroup coverpoint cross design dist do endchecker endclass endclocking
          endconfig endgroup endinterface endpackage endprogram endproperty endsequence enum
          eventually expect export extends extern final first_match foreach forkjoin global iff
          ignore_bins illegal_bins implements implies import incdir include inside instance int
          interconnect interface intersect join_any join_none let liblist library local logic
          longint matches modport nettype new nexttime noshowcancelled null package packed priority
          program property protected pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase
          randsequence ref reject_on restrict return s_always s_eventually s_nexttime s_until
          s_until_with sequence shortint shortreal showcancelled soft solve static string strong
          struct super sync_accept_on sync_reject_on tagged this throughout timeprecision timeunit
          type typedef union unique unique0 unsigned until until_with untyped use uwire var virtual
          void wait_order weak wildcard with within wone wreal
          """);

  /** The gate primitives. Each is the name of a {@link CellType}. */
  static final List<String> GATES =
      List.of("and", "or", "xor", "nand", "nor", "xnor", "not", "buf");

  static final List<String> TRI_STATE_GATES = List.of("bufif0", "bufif1", "notif0", "notif1");

  /** The kinds of net. A {@code tri} is a wire, and the last two are wires with a pull. */
  static final List<String> NETS = List.of("wire", "tri", "tri0", "tri1");

  private Keywords() {}

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }
}
