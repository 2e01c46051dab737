package org.gatelab.internal.format.capture;

import java.util.BitSet;

/**
 * What one use of a sub-circuit leaves open, as {@link DrawnNets} of that circuit.
 *
 * @param undriven the nets of the inputs that nothing drives outside
 * @param unwired those among them that nothing even touches, where that changes their value
 */
record OpenInputs(BitSet undriven, BitSet unwired) {
  static OpenInputs none() {
    return new OpenInputs(new BitSet(), new BitSet());
  }

  /** The value of one bit of an input that is open. */
  byte value(Meaning.Terminal input, int net) {
    return unwired.get(net) ? input.whenUnwired() : input.whenOpen();
  }
}
