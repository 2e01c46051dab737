package org.gatelab.internal.format.table;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.TimedRow;

/** The rows of inputs for one simulation, one after another. */
public interface Stimulus extends AutoCloseable {
  /** How many rows there are. */
  long size();

  /** The next of the {@link #size} rows. Its array is overwritten by the call after. */
  byte[] next();

  @Override
  default void close() {}

  /** The same rows with their times, if they come from a test bench. Otherwise there are none. */
  default List<TimedRow> timed() {
    return List.of();
  }

  /** The rows of a test bench. */
  static Stimulus of(List<TimedRow> timed) {
    Iterator<TimedRow> rows = timed.iterator();
    return new Stimulus() {
      @Override
      public long size() {
        return timed.size();
      }

      @Override
      public byte[] next() {
        return rows.next().inputs();
      }

      @Override
      public List<TimedRow> timed() {
        return timed;
      }
    };
  }

  /** The inputs of a table. */
  static Stimulus of(Table table) {
    Rows rows = table.rows();
    return new Stimulus() {
      @Override
      public long size() {
        return table.rowCount();
      }

      @Override
      public byte[] next() {
        if (!rows.next()) {
          throw rows.changed(0);
        }
        return rows.inputs();
      }

      @Override
      public void close() {
        rows.close();
      }
    };
  }

  /**
   * Rows made from settings. Of the inputs that these leave open, {@code clocks} are pulsed,
   * bidirectional ones are z, and the rest are random if there is a seed, and else 0.
   */
  static Stimulus of(
      Netlist netlist, InputSettings settings, BitSet clocks, long size, OptionalLong seed) {
    SplittableRandom random = new SplittableRandom(seed.orElse(0));
    byte[] inputs = new byte[netlist.inputBits()];
    return new Stimulus() {
      private long row;

      @Override
      public long size() {
        return size;
      }

      @Override
      public byte[] next() {
        long word = 0;
        for (int bit = 0; seed.isPresent() && bit < inputs.length; bit++) {
          word = bit % Long.SIZE == 0 ? random.nextLong() : word >>> 1;
          inputs[bit] = (byte) (word & 1);
        }
        settings.apply(row++, inputs);
        for (int bit = clocks.nextSetBit(0); bit >= 0; bit = clocks.nextSetBit(bit + 1)) {
          inputs[bit] = Logic.PULSE;
        }
        return inputs;
      }
    };
  }
}
