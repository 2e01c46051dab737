package org.gatelab.internal.sim.packed;

/**
 * What an exhaustive comparison found. It proves equality only if it is {@link #complete}.
 *
 * @param lowest the lowest differing input words among those checked, ascending, the first input
 *     most significant; {@link Logic#word} makes a row of one
 * @param count how many of the checked words differ
 * @param checked fewer than {@code total} if the budget ran out; they need not be the lowest words
 */
public record Differences(long[] lowest, long count, long checked, long total) {
  /** Whether every input word was checked. */
  public boolean complete() {
    return checked == total;
  }
}
