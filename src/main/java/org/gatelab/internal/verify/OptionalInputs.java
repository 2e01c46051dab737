package org.gatelab.internal.verify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.ComponentLibrary;
import org.gatelab.internal.components.ComponentPort;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.ports.Pairing;
import org.gatelab.internal.ports.PortNames;

/**
 * Fits a component that serves as a specification to a circuit that lacks some of its optional
 * inputs. That is done only if every input of the circuit then has a partner. So an input that is
 * merely misnamed, or even misnamed and forgotten, never counts as one that is left out.
 */
final class OptionalInputs {
  private final Netlist circuit;
  private final ComponentRequest whole;
  private final List<ComponentPort> optional;
  private final Matching matching;

  private OptionalInputs(Netlist circuit, ComponentRequest whole, Matching matching) {
    this.circuit = circuit;
    this.whole = whole;
    this.matching = matching;
    optional = whole.ports().stream().filter(ComponentPort::optional).toList();
  }

  /** The circuit to check against. The inputs that it has lost are recorded in {@code gaps}. */
  static Netlist fit(
      Netlist circuit, Netlist specification, Matching matching, Gaps gaps, Diagnostics log) {
    int lacking = specification.inputBits() - circuit.inputBits();
    return ComponentRequest.of(specification.design().top())
        .filter(whole -> lacking > 0)
        .flatMap(whole -> new OptionalInputs(circuit, whole, matching).without(lacking, gaps, log))
        .orElse(specification);
  }

  private Optional<Netlist> without(int bits, Gaps gaps, Diagnostics log) {
    List<List<ComponentPort>> choices = choices(bits);
    for (List<ComponentPort> open : choices) {
      Netlist fitted =
          ComponentLibrary.circuit(whole.connecting(name -> !names(open).contains(name)));
      try {
        if (pairsEveryInput(fitted)) {
          record(open, gaps);
          return Optional.of(fitted);
        }
      } catch (InputException portsDiffer) {
        // With no other choice, the error about these ports is the more helpful one.
        if (choices.size() == 1 && !portsDiffer.has(DiagnosticCode.BAD_MAP)) {
          return Optional.of(fitted);
        }
      }
    }
    if (!optional.isEmpty()) {
      log.note(
          DiagnosticCode.PORTS_DIFFER,
          Position.of(circuit.position().file()),
          Phrase.of(
                  "a circuit may lack "
                      + Text.list(names(optional), optional.size())
                      + " of "
                      + whole
                      + ", but only if all the ports that it does have pair")
              .then(
                  Setting.MAP.ifOffered(
                      Phrase.of("; ", Setting.MAP.named()).then(" pairs those with other names"),
                      Phrase.EMPTY)));
    }
    return Optional.empty();
  }

  /**
   * The sets of optional inputs that have so many bits. Sets come first whose names the circuit
   * does not use, and then those that stand last, which decides when ports pair by position.
   */
  private List<List<ComponentPort>> choices(int bits) {
    PortNames used = new PortNames(circuit.inputs(), List.of());
    return IntStream.range(1, 1 << optional.size())
        .mapToObj(this::subset)
        .filter(open -> open.stream().mapToInt(ComponentPort::width).sum() == bits)
        .sorted(
            Comparator.comparingLong(
                open -> names(open).stream().filter(name -> !used.find(name).isEmpty()).count()))
        .toList();
  }

  /** The lowest bit of the mask stands for the last input. */
  private List<ComponentPort> subset(int mask) {
    return IntStream.range(0, optional.size())
        .filter(i -> (mask >> (optional.size() - 1 - i) & 1) == 1)
        .mapToObj(optional::get)
        .toList();
  }

  /** Both have as many input bits, so if all of one side have a partner, all of the other do. */
  private boolean pairsEveryInput(Netlist fitted) {
    Diagnostics unheard = new Diagnostics();
    Pairing pairing = Pairing.of(circuit, fitted, matching, new Gaps(matching, unheard), unheard);
    return Arrays.stream(pairing.inputs()).noneMatch(bit -> bit == Pairing.NONE);
  }

  private void record(List<ComponentPort> open, Gaps gaps) {
    List<ComponentPort> unasked = open.stream().filter(port -> !gaps.ignores(port.name())).toList();
    if (unasked.isEmpty()) {
      return;
    }
    List<String> levels = unasked.stream().map(p -> p.name() + "=" + p.inactive()).toList();
    gaps.add(
        DiagnosticCode.MISSING_INPUT,
        Position.of(circuit.position().file()),
        "the circuit has no input for "
            + Text.list(names(unasked), unasked.size())
            + ", so "
            + whole
            + " is checked only with "
            + Text.list(levels, levels.size()),
        Phrase.of("add what the circuit is meant to have")
            .then(
                Setting.IGNORE.ifOffered(
                    Phrase.of(
                        ", or leave it out on purpose with ",
                        Setting.IGNORE.with(String.join(",", names(unasked)))),
                    Phrase.EMPTY)));
  }

  private static List<String> names(List<ComponentPort> ports) {
    return ports.stream().map(ComponentPort::name).toList();
  }
}
