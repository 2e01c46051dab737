package org.gatelab.internal.draw.schematic;

/**
 * The measures on which layout and rendering must agree. Heights are even, so middles are whole.
 */
final class Sizes {
  /** The distance between parallel wires. */
  static final int TRACK = 12;

  /** The least space between blocks in a column. */
  static final int GAP = 6;

  /** The side of the square that shows a port's value. */
  static final int PAD = 18;

  /** The distance between a part's pins. It is that of terminals, so that buses run straight. */
  static final int PART_PITCH = PAD + GAP;

  static final int PART_HEADER = 24;
  static final int BUBBLE = 8;

  /** The thickness of a splitter. */
  static final int BAR = 5;

  /** How far the back of an OR gate curves in. */
  static final int HOLLOW = 7;

  /** The distance between the two curves at the back of an XOR gate. */
  static final int XOR_GAP = 7;

  static final int FLIP_FLOP_WIDTH = 56;
  static final int FLIP_FLOP_HEIGHT = 72;

  /**
   * How far D and Q are from the top of a flip-flop, and the clock from its bottom. It is half a
   * gate's height, so that a wire can pass over a gate and its flip-flop without a jog.
   */
  static final int FLIP_FLOP_INSET = 20;

  private Sizes() {}

  /** The distance between the inputs of a gate. */
  static int pitch(int inputs) {
    return inputs == 2 ? 2 * TRACK : TRACK;
  }
}
