package org.gatelab.internal.sim;

import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Netlist;

/** Whom a change of each net concerns, laid out for {@link EventEngine}'s passes. */
final class FanOut {
  static final int IS_OUTPUT = 1;
  static final int FEEDS_FLIP_FLOP = 2;
  static final int IS_WIDE = 4;

  /** This many readers of a net are touched without asking how many it has. */
  static final int READERS_AT_ONCE = 4;

  static final int COUNT = 7;
  static final int NOTICED_SHIFT = 3;

  /** The gates that read each net, net after net. */
  final int[] readers;

  /**
   * For each net, from the top: where its readers start, whether a change is noticed, and the
   * {@link #COUNT} of readers that are touched at once.
   */
  final int[] wiring;

  /** Why a change of a net is noticed even if nobody listens; 0 for most nets. */
  final byte[] attention;

  FanOut(Netlist netlist, OutputMeter meter, FlipFlops flipFlops) {
    int nets = netlist.netCount();
    wiring = new int[nets + 1];
    attention = new byte[nets];
    IntList all = new IntList();
    for (int net = 0; net < nets; net++) {
      int first = all.size();
      for (int i = 0; i < netlist.fanOut(net); i++) {
        if (netlist.type(netlist.reader(net, i)).isGate()) {
          all.add(netlist.output(netlist.reader(net, i)));
        }
      }
      wiring[net] =
          first << EventEngine.CHANGE_BITS | Math.min(all.size() - first, READERS_AT_ONCE);
      attention[net] =
          (byte)
              ((all.size() - first > READERS_AT_ONCE ? IS_WIDE : 0)
                  | (meter.watches(net) ? IS_OUTPUT : 0)
                  | (flipFlops.reads(net) ? FEEDS_FLIP_FLOP : 0));
    }
    wiring[nets] = all.size() << EventEngine.CHANGE_BITS;
    readers = all.toArray();
    notice(false);
  }

  /** Has changes noticed on every net, or only on those that need attention. */
  void notice(boolean everyNet) {
    for (int net = 0; net < attention.length; net++) {
      int noticed = everyNet || attention[net] != 0 ? 1 : 0;
      wiring[net] = (wiring[net] & ~(1 << NOTICED_SHIFT)) | noticed << NOTICED_SHIFT;
    }
  }
}
