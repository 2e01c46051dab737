package org.gatelab.internal.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.Netlist;

/** The circuits of the folder {@code circuits/}, which the jar holds too, each with its table. */
public final class Shipped {
  /** Their names, in the order of a course. */
  public static final List<String> NAMES =
      List.of(
          "half_adder",
          "full_adder",
          "ripple_adder_4",
          "lookahead_adder_4",
          "multiplexer_4",
          "decoder_2_to_4",
          "comparator_4",
          "seven_segment",
          "sr_latch",
          "d_latch",
          "master_slave_flip_flop",
          "jk_flip_flop",
          "t_flip_flop",
          "binary_counter_4",
          "decade_counter",
          "shift_register_4",
          "sequence_detector",
          "binary_to_gray_3",
          "gray_to_binary_3",
          "pipeline_4",
          "pipeline_ripple_4",
          "direct_minterm_4",
          "direct_reflected_4",
          "shared_bus",
          "processor");

  private Shipped() {}

  /** A circuit's file. */
  public static Source circuit(String name) {
    return resource(name, ".json");
  }

  /** The table that a circuit passes. */
  public static Source table(String name) {
    return resource(name, ".csv");
  }

  /** A circuit, loaded. */
  public static Netlist load(String name) {
    return CircuitReader.read(circuit(name), LoadOptions.DEFAULT, new Diagnostics());
  }

  private static Source resource(String name, String ending) {
    if (!NAMES.contains(name)) {
      List<String> longer = NAMES.stream().filter(known -> known.contains(name)).toList();
      throw new InputException(
          DiagnosticCode.UNKNOWN_CIRCUIT,
          "gatelab ships no circuit named " + Text.quoted(name),
          Spelling.hint(
              name,
              NAMES,
              longer.isEmpty()
                  ? Phrase.of(
                          "'gatelab new' lists them; a name of your own goes after ",
                          Setting.OUTPUT_FILE.named())
                      .then(", as in 'gatelab new half_adder ")
                      .then(Setting.OUTPUT_FILE.with("mine.json"))
                      .then("'")
                  : Phrase.of("there is " + Text.list(longer, NAMES.size()))));
    }
    try (InputStream in =
        Shipped.class.getResourceAsStream("/org/gatelab/circuits/" + name + ending)) {
      return Source.of(name + ending, null, Objects.requireNonNull(in, name).readAllBytes());
    } catch (IOException e) {
      throw Source.failure(name + ending, e);
    }
  }
}
