package org.gatelab.internal.logic.minimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.logic.Cube;
import org.gatelab.internal.logic.KarnaughMap;
import org.gatelab.internal.logic.Minterms;
import org.gatelab.internal.logic.cover.Consensus;
import org.gatelab.internal.logic.cover.Cover;

/**
 * One function in its minimal form. For a product of sums, every cube is a group of zeros.
 *
 * @param consensus the terms added against hazards; none unless the goal asks for them
 * @param xor a shorter form with XOR; only a plain sum of products is searched for one
 */
public record Minimized(
    BooleanFunction function, Goal goal, Cover cover, Consensus consensus, Optional<XorForm> xor) {
  /** Minimises every function of a specification, each on its own. */
  public static List<Minimized> of(FunctionSet specification, Goal goal, Budget budget) {
    List<Minimized> results = new ArrayList<>();
    for (BooleanFunction function : specification.functions()) {
      budget.progress("minimising", results.size(), specification.functions().size());
      results.add(of(function, goal, budget));
    }
    return results;
  }

  private static Minimized of(BooleanFunction function, Goal goal, Budget budget) {
    Cover cover =
        Cover.of(goal.product() ? function.zeros() : function.ones(), function.dontCares(), budget);
    return new Minimized(
        function,
        goal,
        cover,
        goal.hazardFree()
            ? Consensus.of(cover.terms(), function.variables().size(), budget)
            : new Consensus(List.of(), true),
        goal.product() || goal.hazardFree()
            ? Optional.empty()
            : XorSearch.find(function, cover.terms(), budget));
  }

  /** The rows that the terms must cover: the ones of a sum, or the zeros of a product. */
  public Minterms targets() {
    return goal.product() ? function.zeros() : function.ones();
  }

  /** The terms of the cover, and then those of the consensus. */
  public List<Cube> terms() {
    return Stream.concat(cover.terms().stream(), consensus.terms().stream()).toList();
  }

  /** Whether the cover, and what was added to it, are proved to be the cheapest. */
  public boolean exact() {
    return cover.exact() && consensus.exact();
  }

  /** How its terms are written. {@code unicode} allows the sign ⊕. */
  public Notation notation(boolean unicode) {
    return new Notation(function.variables(), goal.product(), unicode);
  }

  /** The function's map with its terms as groups, or an {@link InputException} if it has none. */
  public KarnaughMap karnaughMap() {
    KarnaughMap.requireSize(function.variables().size());
    List<String> cells =
        IntStream.range(0, 1 << function.variables().size())
            .mapToObj(m -> function.ones().has(m) ? "1" : function.dontCares().has(m) ? "x" : "0")
            .toList();
    Notation notation = notation(false);
    List<KarnaughMap.Group> groups =
        terms().stream()
            .map(
                term ->
                    new KarnaughMap.Group(
                        term, notation.term(term), cover.essentials().contains(term)))
            .toList();
    return new KarnaughMap(function.name(), function.variables(), cells, groups);
  }
}
