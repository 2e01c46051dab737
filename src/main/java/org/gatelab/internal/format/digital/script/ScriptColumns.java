package org.gatelab.internal.format.digital.script;

import static org.gatelab.internal.format.digital.script.TestScript.SEEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.digital.script.ParsedScript.Preset;
import org.gatelab.internal.format.digital.script.TestScript.Signal;

/** The columns of a script's table: every input of the circuit, and the outputs that it names. */
final class ScriptColumns {
  /** In place of a place in the header: the script leaves this input out. */
  static final int UNNAMED = -1;

  /**
   * A port and its place in the script's header.
   *
   * @param start an input's value at power-up
   */
  record Bound(Signal signal, int place, ScriptValue start) {}

  private record Mention(Signal signal, boolean driven) {}

  private final ParsedScript script;
  private final List<Signal> ports;
  private final Map<String, List<Mention>> byName = new HashMap<>();
  private final List<Bound> inputs = new ArrayList<>();
  private final List<Bound> outputs = new ArrayList<>();

  ScriptColumns(ParsedScript script, List<Signal> ports) {
    this.script = script;
    this.ports = ports;
    ports.forEach(this::index);
    Map<Signal, Integer> places = bindHeader();
    Map<Signal, ScriptValue> presets = new HashMap<>();
    script.presets().forEach(set -> presets.put(inputOf(set), ScriptValue.of(set.value())));
    for (Signal port : ports.stream().filter(Signal::input).toList()) {
      ScriptValue usual =
          port.startsFloating() ? ScriptValue.FLOATING : ScriptValue.of(port.start().longValue());
      ScriptValue start = presets.getOrDefault(port, usual).cutTo(port.width());
      inputs.add(new Bound(port, places.getOrDefault(port, UNNAMED), start));
    }
    if (places.isEmpty() || outputs.isEmpty()) {
      throw new InputException(
          DiagnosticCode.CHECKS_NOTHING,
          header(),
          "the test's header names no " + (outputs.isEmpty() ? "output" : "input"),
          "start the test with a line that names inputs and outputs by their labels");
    }
  }

  private void index(Signal port) {
    Mention itself = new Mention(port, port.input());
    meanings(port.label()).add(itself);
    if (!port.pinNumber().isEmpty()) {
      meanings("/" + port.pinNumber()).add(itself);
    }
  }

  private List<Mention> meanings(String name) {
    return byName.computeIfAbsent(name, first -> new ArrayList<>());
  }

  /** Fills in the outputs, and gives the place of each input that is named. */
  private Map<Signal, Integer> bindHeader() {
    Map<Signal, Integer> places = new HashMap<>();
    Set<Mention> taken = new HashSet<>();
    for (int place = 0; place < named(); place++) {
      String name = script.header().names().get(place);
      Mention found = find(name);
      if (!taken.add(found)) {
        throw new InputException(
            DiagnosticCode.REPEATED_COLUMN,
            header(),
            "the test's header names " + Text.quoted(name) + " twice",
            "remove one of the columns");
      } else if (found.driven()) {
        places.put(found.signal(), place);
      } else {
        outputs.add(new Bound(found.signal(), place, ScriptValue.ANY));
      }
    }
    return places;
  }

  private Mention find(String name) {
    Position declared = script.declared().get(name);
    if (declared != null) {
      throw new InputException(
          DiagnosticCode.UNSUPPORTED,
          declared,
          "'declare' works out "
              + Text.quoted(name)
              + " while the circuit runs, and a test in gatelab can check only outputs",
          "give each output that it reads a column of its own");
    }
    List<Mention> found = meanings(name);
    if (found.isEmpty() && name.endsWith(SEEN)) {
      found =
          meanings(name.substring(0, name.length() - SEEN.length())).stream()
              .filter(Mention::driven)
              .map(input -> new Mention(input.signal(), false))
              .toList();
    }
    if (found.size() > 1) {
      throw new InputException(
          DiagnosticCode.AMBIGUOUS_COLUMN,
          header(),
          "the test names " + Text.quoted(name) + ", and several pins have that name",
          "give each pin a label of its own");
    } else if (found.isEmpty()) {
      throw new InputException(
          DiagnosticCode.UNKNOWN_COLUMN,
          header(),
          "the test names " + Text.quoted(name) + ", which is no input or output of its circuit",
          Spelling.hint(
              name,
              ports.stream().map(Signal::label).filter(label -> !label.isEmpty()).toList(),
              "give a pin that label; to check a value inside the circuit, wire it to an output"));
    }
    return found.get(0);
  }

  private Signal inputOf(Preset preset) {
    List<Mention> found = meanings(preset.signal());
    if (found.size() != 1 || !found.get(0).driven()) {
      throw new InputException(
          DiagnosticCode.UNSUPPORTED,
          preset.at(),
          "'init' sets "
              + Text.quoted(preset.signal())
              + ", and a test in gatelab can set only inputs",
          "load the value through the inputs, in the first rows");
    }
    return found.get(0).signal();
  }

  Position header() {
    return script.header().at();
  }

  /** How many names the header has. */
  int named() {
    return script.header().names().size();
  }

  /** In the circuit's order. */
  List<Bound> inputs() {
    return inputs;
  }

  List<Bound> outputs() {
    return outputs;
  }

  /** The places in the header of the inputs that hold an X, the one that changes fastest first. */
  int[] open(List<ScriptValue> row) {
    return inputs.stream()
        .filter(input -> input.place() != UNNAMED)
        .filter(input -> row.get(input.place()).equals(ScriptValue.ANY))
        .sorted(Comparator.comparing(input -> input.signal().clock()))
        .mapToInt(Bound::place)
        .toArray();
  }

  boolean isOutput(String label) {
    return meanings(label).stream().anyMatch(found -> !found.driven());
  }
}
