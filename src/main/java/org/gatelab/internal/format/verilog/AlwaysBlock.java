package org.gatelab.internal.format.verilog;

import java.util.List;

/**
 * An {@code always} block whose statements have been run, and whose cells are still to be added.
 */
sealed interface AlwaysBlock permits FlipFlopBank, CombinationalBlock {
  static AlwaysBlock of(Item.Always always, Symbols scope, Delays delays, Aliases aliases) {
    Token keyword = always.keyword();
    if (keyword.isWord("always_comb") || keyword.isWord("always_latch")) {
      return new CombinationalBlock(keyword, List.of(), always.body(), scope, delays);
    }
    if (!(always.body() instanceof Statement.Wait wait) || !wait.delay().isEmpty()) {
      throw Refusals.unsupported(
          keyword.at(),
          "an always block without @",
          "for logic, write always @(*); a clock or other stimulus belongs in a test bench");
    } else if (wait.edges().isEmpty()) {
      return new CombinationalBlock(keyword, wait.levels(), wait.body(), scope, delays);
    } else if (!wait.levels().isEmpty()) {
      throw Refusals.unsupported(
          keyword.at(),
          "an always block that waits for both an edge and a level",
          "give a reset its edge too: always @(posedge clk or posedge rst)");
    }
    return new FlipFlopBank(keyword.at(), wait, scope, delays, aliases);
  }

  /** Whether what it builds depends on which of its variables the rest of the module reads. */
  boolean waitsForReaders();

  void build(InitialValues initial);

  /** Gives the warnings that need all other blocks to be built. */
  default void review() {}
}
