package org.gatelab.internal.gray.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.gatelab.internal.components.AdderStyle;
import org.gatelab.internal.components.ComponentLibrary;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.structure.Levels;

/**
 * A circuit in a comparison.
 *
 * @param design the built-in design that it is, if it is one
 * @param startingAt for a built-in design, the same circuit powering up at a place in the sequence
 * @param style the built-in adder that it is, if it is one
 * @param amongAdders whether the comparison has an adder, so that this circuit may be one too
 */
public record ComparedCircuit(
    String name,
    Netlist netlist,
    Optional<BuiltInDesign> design,
    Optional<LongFunction<Netlist>> startingAt,
    Optional<AdderStyle> style,
    boolean amongAdders) {

  /** A built-in design, after {@code rewrite} has put it into the wanted gates. */
  public static ComparedCircuit of(BuiltInDesign design, int bits, UnaryOperator<Netlist> rewrite) {
    return new ComparedCircuit(
        design.label(),
        rewrite.apply(design.build(bits)),
        Optional.of(design),
        Optional.of(start -> rewrite.apply(design.build(bits, start))),
        Optional.empty(),
        false);
  }

  /** A built-in adder with a carry in, after {@code rewrite} has put it into the wanted gates. */
  public static ComparedCircuit of(AdderStyle style, int bits, UnaryOperator<Netlist> rewrite) {
    Netlist adder = rewrite.apply(ComponentLibrary.circuit(style.request(bits)));
    return new ComparedCircuit(
        style.adderName(), adder, Optional.empty(), Optional.empty(), Optional.of(style), true);
  }

  /** A user's own circuit. */
  public static ComparedCircuit of(String name, Netlist netlist) {
    return of(name, netlist, false);
  }

  /** The same, in a comparison that may have an adder. */
  public static ComparedCircuit of(String name, Netlist netlist, boolean amongAdders) {
    return new ComparedCircuit(
        name, netlist, Optional.empty(), Optional.empty(), Optional.empty(), amongAdders);
  }

  /** Whether its name stands for a circuit at any width. */
  public boolean isBuiltIn() {
    return design.isPresent() || style.isPresent();
  }

  /** The designs at each width, width by width, leaving out those that are not built so wide. */
  public static List<ComparedCircuit> sweep(
      List<BuiltInDesign> designs, WidthRange widths, UnaryOperator<Netlist> rewrite) {
    List<ComparedCircuit> entrants = new ArrayList<>();
    for (int bits = widths.min(); bits <= widths.max(); bits++) {
      for (BuiltInDesign design : designs) {
        if (bits <= design.maxBits()) {
          entrants.add(of(design, bits, rewrite));
        }
      }
    }
    return entrants;
  }

  /** The job that the design, or else the names of the ports, promise. */
  Optional<BuiltInDesign.Job> claim() {
    if (design.isPresent()) {
      return design.map(BuiltInDesign::job);
    }
    boolean toGray = allNamed(netlist.outputs(), "g|gray|grey");
    if (!Levels.isCombinational(netlist)) {
      return toGray ? Optional.of(BuiltInDesign.Job.GENERATOR) : Optional.empty();
    } else if (netlist.inputBits() != netlist.outputBits()) {
      return Optional.empty();
    } else if (toGray) {
      return Optional.of(BuiltInDesign.Job.ENCODER);
    }
    return allNamed(netlist.inputs(), "g|gray|grey")
        ? Optional.of(BuiltInDesign.Job.DECODER)
        : Optional.empty();
  }

  private static boolean allNamed(List<Port> ports, String stems) {
    Pattern name =
        Pattern.compile("(" + stems + ")_?(in|out|code)?[\\[_]?[0-9]*]?", Pattern.CASE_INSENSITIVE);
    return !ports.isEmpty() && ports.stream().allMatch(port -> name.matcher(port.name()).matches());
  }
}
