package org.gatelab.internal.format.capture;

import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ModuleBuilder;

/**
 * Warns of the places where a drawing's program makes more of a floating wire than gatelab does,
 * which reads every Z as X.
 */
record FloatingWires(
    CapturedCircuit circuit, DrawnNets nets, NetSources sources, Diagnostics diagnostics) {
  private static final String ADD_PULL = "put a pull resistor on the wire that can float";

  /** Logisim takes a floating control for an open one, and its tri-state drivers pass a Z on. */
  void report(PlacedElement element) {
    if (circuit.tool() != CaptureTool.LOGISIM) {
      return;
    }
    if (element.built() instanceof Meaning.Block) {
      element.pins().stream()
          .filter(pin -> isControl(pin) && canFloat(pin))
          .findFirst()
          .ifPresent(
              pin ->
                  warn(
                      element,
                      "has its input at "
                          + pin.at()
                          + " on a wire that can float; Logisim then takes the input for open,"
                          + " and gatelab for X",
                      ADD_PULL));
    } else if (element.built() instanceof Meaning.Gate gate && gate.type() == CellType.TRIBUF) {
      List<ElementPin> inputs = element.pins().stream().filter(p -> p.role().reads()).toList();
      boolean pulled =
          element.pins().stream()
              .filter(pin -> pin.role().drives())
              .flatMapToInt(pin -> Arrays.stream(nets.at(pin.at())))
              .anyMatch(sources::isPulled);
      if (pulled && canFloat(inputs.get(0))) {
        warnOfPassing(element);
      }
    }
  }

  /**
   * An output that is wired straight to an input counts here as a driver that never lets go. In
   * Digital such a wire also carries values backwards.
   */
  void report(PlacedElement element, SubcircuitUse use) {
    if (Arrays.stream(use.part.out()).noneMatch(this::hasOtherSources)) {
      return;
    }
    use.wiredThrough()
        .forEach(
            (out, in) -> {
              if (hasOtherSources(out) && sources.canFloat(in)) {
                warnOfPassing(element);
              } else if (hasOtherSources(out)
                  && circuit.tool().joinsNetsAtPorts()
                  && sources.alwaysDriving(in).isEmpty()) {
                warn(
                    element,
                    "has an In wired straight to an Out; Digital passes values both ways there,"
                        + " and gatelab only towards the Out",
                    "join the two wires outside it");
              }
            });
  }

  private boolean hasOtherSources(int net) {
    return net != ModuleBuilder.OPEN && (sources.isPulled(net) || sources.drivers(net) > 1);
  }

  private static boolean isControl(ElementPin pin) {
    return pin.name().equals("select") || (pin.role() == Role.OPTIONAL && pin.width() == 1);
  }

  private boolean canFloat(ElementPin pin) {
    return Arrays.stream(nets.at(pin.at())).anyMatch(sources::canFloat);
  }

  private void warnOfPassing(PlacedElement element) {
    warn(
        element,
        "passes on a wire that can float; in "
            + circuit.tool().title()
            + " a pull or a driver behind it then decides, and here it does not",
        ADD_PULL);
  }

  private void warn(PlacedElement element, String difference, String hint) {
    diagnostics.warning(
        DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
        element.position(),
        circuit.placed(element) + " " + difference,
        hint);
  }
}
