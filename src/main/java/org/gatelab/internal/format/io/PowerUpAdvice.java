package org.gatelab.internal.format.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.InitialStatement;
import org.gatelab.internal.netlist.Language;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Netlist.WrittenCell;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.packed.EngineChoice;
import org.gatelab.internal.sim.run.PowerUpValues;
import org.gatelab.internal.sim.run.SimulationRun;
import org.gatelab.internal.sim.run.UnsetState;

/**
 * The ways out for a circuit that stays X: power-up values, spelt in the language of its file, or
 * an input that resets it.
 */
public final class PowerUpAdvice {
  private static final int MAX_OUTPUTS = 8;

  /**
   * The most values that a hint lists. It is large, since the advice works only if it names every
   * latch.
   */
  private static final int MAX_VALUES = 64;

  private static final String RESET =
      "reset or preset it in the first row, through an input that you add if it has none";

  private PowerUpAdvice() {}

  /**
   * Runs rows from power-up, and gives a note if an output is still X in the last of them because a
   * loop or a flip-flop powered up as X.
   */
  public static Optional<Diagnostic> after(
      Netlist netlist, List<byte[]> rows, DelayModel model, Budget budget) {
    return new SimulationRun(netlist, model, budget)
        .run(rows.size(), rows.iterator()::next, EngineChoice.EVENT)
        .unset()
        .map(unset -> note(netlist, unset));
  }

  /** The note for a run that has been made. */
  public static Diagnostic note(Netlist netlist, UnsetState unset) {
    // Digital's flip-flops all have a value at power-up, so there only gates can be unset.
    boolean digital =
        netlist.root().language() == Language.DIGITAL
            || unset.values().keySet().stream()
                .anyMatch(cell -> netlist.scopeOf(cell).language() == Language.DIGITAL);
    return new Diagnostic(
        digital ? Diagnostic.Severity.WARNING : Diagnostic.Severity.NOTE,
        digital ? DiagnosticCode.ACTS_UNLIKE_ORIGINAL : DiagnosticCode.STAYS_UNKNOWN,
        netlist.position(),
        Text.list(unset.outputs(), MAX_OUTPUTS)
            + (unset.outputs().size() == 1 ? " stays" : " stay")
            + (digital
                ? " X, since a latch of gates powers up as X here; Digital starts such a latch at random, with 0 or 1"
                : " X, since the circuit powers up in an unknown state"),
        hint(netlist, unset.values()));
  }

  /** The ways out, given what {@link PowerUpValues} found. */
  public static String hint(Netlist netlist, Map<Integer, Byte> values) {
    if (values.isEmpty()) {
      return RESET;
    }
    boolean spellable = values.keySet().stream().allMatch(cell -> canSpell(netlist, cell));
    String how =
        spellable
            ? inModules(netlist, values)
            : "its format has none for a gate, so turn it into JSON with 'gatelab convert', and there "
                + edit(Language.CIRCUIT_JSON, flatNames(netlist, values));
    return "give it values at power-up: " + how + " Or " + RESET;
  }

  private static boolean canSpell(Netlist netlist, int cell) {
    return switch (netlist.scopeOf(cell).language()) {
      case CIRCUIT_JSON, VERILOG -> true;
      case BLIF, YOSYS_JSON -> !netlist.type(cell).isGate();
      case BENCH, LOGISIM, DIGITAL -> false;
    };
  }

  private static Map<String, Byte> flatNames(Netlist netlist, Map<Integer, Byte> values) {
    Map<String, Byte> ofNet = new LinkedHashMap<>();
    values.forEach((cell, value) -> ofNet.put(netlist.netName(netlist.output(cell)), value));
    return ofNet;
  }

  private record WrittenModule(String name, Position start, Language language) {}

  private static String inModules(Netlist netlist, Map<Integer, Byte> values) {
    Map<WrittenModule, Map<String, Byte>> byModule = new LinkedHashMap<>();
    values.forEach(
        (cell, value) -> {
          WrittenCell written = netlist.written(cell);
          WrittenModule module =
              new WrittenModule(
                  written.moduleName(), written.module(), netlist.scopeOf(cell).language());
          byModule.computeIfAbsent(module, m -> new LinkedHashMap<>()).put(written.net(), value);
        });
    List<String> edits = new ArrayList<>();
    byModule.forEach(
        (module, ofNet) -> {
          String file = module.start().file();
          edits.add(
              (edits.isEmpty() ? "in " : "In ")
                  + Text.quoted(module.name())
                  + (file.equals(netlist.position().file()) ? "" : " of " + file)
                  + ", "
                  + edit(module.language(), ofNet));
        });
    return String.join(" ", edits);
  }

  /** What to change in one module, up to the end of the sentence. */
  private static String edit(Language language, Map<String, Byte> ofNet) {
    return switch (language) {
      case VERILOG -> "add " + statements(ofNet);
      case YOSYS_JSON -> "run Yosys again after adding to its Verilog " + statements(ofNet);
      case BLIF -> each(ofNet, "make %s the initial value of the .latch for %s");
      case CIRCUIT_JSON, BENCH, LOGISIM, DIGITAL ->
          each(ofNet, "set \"init\": %s on the gate for %s");
    };
  }

  private static String statements(Map<String, Byte> ofNet) {
    int more = ofNet.size() - MAX_VALUES;
    return ofNet.entrySet().stream()
            .limit(MAX_VALUES)
            .map(net -> InitialStatement.of(net.getKey(), Logic.symbol(net.getValue())))
            .collect(Collectors.joining(" "))
        + (more > 0 ? " and " + Text.grouped(more) + " more." : "");
  }

  /** The {@code wording}, filled in with each value and the nets that are to have it. */
  private static String each(Map<String, Byte> ofNet, String wording) {
    Map<Byte, List<String>> byValue = new TreeMap<>();
    ofNet.forEach(
        (net, value) ->
            byValue.computeIfAbsent(value, v -> new ArrayList<>()).add(Text.quoted(net)));
    List<String> clauses = new ArrayList<>();
    byValue.forEach(
        (value, nets) ->
            clauses.add(
                wording.formatted(
                    Logic.symbol(value),
                    (nets.size() > 1 ? "each of " : "") + Text.list(nets, MAX_VALUES))));
    return String.join(", and ", clauses) + ".";
  }
}
