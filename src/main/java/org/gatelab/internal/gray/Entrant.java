package org.gatelab.internal.gray;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.structure.Levels;

/**
 * A circuit in a comparison.
 *
 * @param design the built-in design that it is, if it is one
 * @param startingAt for a built-in design, the same circuit powering up at a place in the sequence
 */
public record Entrant(
    String name,
    Netlist netlist,
    Optional<Design> design,
    Optional<LongFunction<Netlist>> startingAt) {

  /** A built-in design, after {@code rewrite} has put it into the wanted gates. */
  public static Entrant of(Design design, int bits, UnaryOperator<Netlist> rewrite) {
    return new Entrant(
        design.label(),
        rewrite.apply(design.build(bits)),
        Optional.of(design),
        Optional.of(start -> rewrite.apply(design.build(bits, start))));
  }

  /** A user's own circuit. */
  public static Entrant of(String name, Netlist netlist) {
    return new Entrant(name, netlist, Optional.empty(), Optional.empty());
  }

  /** The designs at each width, width by width, leaving out those that are not built so wide. */
  public static List<Entrant> sweep(
      List<Design> designs, Widths widths, UnaryOperator<Netlist> rewrite) {
    List<Entrant> entrants = new ArrayList<>();
    for (int bits = widths.fewest(); bits <= widths.most(); bits++) {
      for (Design design : designs) {
        if (bits <= design.mostBits()) {
          entrants.add(of(design, bits, rewrite));
        }
      }
    }
    return entrants;
  }

  /** The job that the design, or else the names of the ports, promise. */
  Optional<Design.Job> claim() {
    if (design.isPresent()) {
      return design.map(Design::job);
    }
    boolean toGray = allNamed(netlist.outputs(), "g|gray|grey");
    if (!Levels.isCombinational(netlist)) {
      return toGray ? Optional.of(Design.Job.GENERATOR) : Optional.empty();
    } else if (netlist.inputBits() != netlist.outputBits()) {
      return Optional.empty();
    } else if (toGray) {
      return Optional.of(Design.Job.ENCODER);
    }
    return allNamed(netlist.inputs(), "g|gray|grey")
        ? Optional.of(Design.Job.DECODER)
        : Optional.empty();
  }

  private static boolean allNamed(List<Port> ports, String stems) {
    Pattern name =
        Pattern.compile("(" + stems + ")_?(in|out|code)?[\\[_]?[0-9]*]?", Pattern.CASE_INSENSITIVE);
    return !ports.isEmpty() && ports.stream().allMatch(port -> name.matcher(port.name()).matches());
  }
}
