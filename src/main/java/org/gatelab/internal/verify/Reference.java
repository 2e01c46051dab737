package org.gatelab.internal.verify;

import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.TableFile;
import org.gatelab.internal.netlist.Netlist;

/** What a circuit should do. One specification serves any number of checks, on any threads. */
public sealed interface Reference {
  /** What reports call it. */
  String name();

  /** Rows of inputs with their expected outputs. */
  record OfTable(String name, TableFile file) implements Reference {
    /** The table in a file. */
    public OfTable(Source source, Radix radix) {
      this(source.name(), new TableFile(source, radix));
    }
  }

  /** A circuit that is known to be right. */
  record OfCircuit(String name, Netlist netlist) implements Reference {}

  /** That no shared net is ever driven both ways. It says nothing about the outputs. */
  record NoContention() implements Reference {
    @Override
    public String name() {
      return "no contention";
    }
  }

  /** Each circuit's own tests. {@code radix} is for those that name none. */
  record OwnTests(Radix radix) implements Reference {
    @Override
    public String name() {
      return "its own tests";
    }
  }

  /** Equations such as {@code y = a ^ b}, in the port names of the circuit under test. */
  record OfExpressions(Source text) implements Reference {
    @Override
    public String name() {
      return text.name();
    }
  }
}
