package org.gatelab.internal.sim;

import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/**
 * Who reads each net, in flat arrays for the {@link EventEngine}. Most nets are read only by a few
 * gates. Any other is <em>watched</em>, and its changes take a slower path.
 */
final class FanOut {
  static final int IS_OUTPUT = 1;
  static final int FEEDS_FLIP_FLOP = 2;
  static final int IS_WIDE = 4;
  static final int FEEDS_OTHER_CELL = 8;

  /** The fast path handles up to this many gates that read a net. A net with more is wide. */
  static final int READERS_AT_ONCE = 4;

  static final int COUNT = 7;
  static final int WATCHED_SHIFT = 3;

  /** The gates that read each net, net after net. */
  final int[] readers;

  /**
   * For each net, {@code first << 4 | watched << 3 | count}: the index of its first reader in
   * {@link #readers}, whether it is watched, and how many readers the fast path handles.
   */
  final int[] readerInfo;

  /** Why a net is watched even without listeners, as the flags above; 0 for most nets. */
  final byte[] watchReasons;

  FanOut(Netlist netlist, OutputMeter meter, FlipFlops flipFlops) {
    int nets = netlist.netCount();
    readerInfo = new int[nets + 1];
    watchReasons = new byte[nets];
    IntList all = new IntList();
    for (int net = 0; net < nets; net++) {
      int first = all.size();
      int others = 0;
      for (int i = 0; i < netlist.fanOut(net); i++) {
        CellType type = netlist.type(netlist.reader(net, i));
        if (type.isLogic()) {
          all.add(netlist.output(netlist.reader(net, i)));
        } else if (type.isGate()) {
          others = FEEDS_OTHER_CELL;
        }
      }
      readerInfo[net] =
          first << EventEngine.CHANGE_BITS | Math.min(all.size() - first, READERS_AT_ONCE);
      watchReasons[net] =
          (byte)
              ((all.size() - first > READERS_AT_ONCE ? IS_WIDE : 0)
                  | others
                  | (meter.watches(net) ? IS_OUTPUT : 0)
                  | (flipFlops.reads(net) ? FEEDS_FLIP_FLOP : 0));
    }
    readerInfo[nets] = all.size() << EventEngine.CHANGE_BITS;
    readers = all.toArray();
    watchEveryNet(false);
  }

  /** Watches every net, as listeners need, or only those that have a reason of their own. */
  void watchEveryNet(boolean everyNet) {
    for (int net = 0; net < watchReasons.length; net++) {
      int watched = everyNet || watchReasons[net] != 0 ? 1 : 0;
      readerInfo[net] = (readerInfo[net] & ~(1 << WATCHED_SHIFT)) | watched << WATCHED_SHIFT;
    }
  }
}
