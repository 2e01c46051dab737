package org.gatelab.internal.verify;

import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.table.FittedTable;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.TableFile;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.ports.Renaming;

/** What a circuit should do. One specification serves any number of checks, on any threads. */
public sealed interface Reference {
  /** What reports call it. */
  String name();

  /**
   * Rows of inputs with their expected outputs.
   *
   * @param names the circuit's ports as the table calls them, if they have been paired already
   * @param isSequence whether it is known to be a test whose rows follow each other, so that equal
   *     inputs with different outputs are no mistake of its own
   */
  record OfTable(String name, TableFile file, Optional<Renaming> names, boolean isSequence)
      implements Reference {
    /** The table in a file. */
    public OfTable(Source source, Radix radix) {
      this(source.name(), new TableFile(source, radix));
    }

    /** A table that has been opened already. */
    public OfTable(String name, TableFile file) {
      this(name, file, Optional.empty(), false);
    }

    /** The table with its columns bound to a circuit's ports. */
    public FittedTable fit(Netlist circuit, Matching matching, Gaps gaps, Diagnostics log) {
      FittedTable fitted =
          names.isPresent()
              ? file.checks(circuit, names.get(), false, gaps, log)
              : file.checks(circuit, matching, gaps, log);
      return isSequence ? fitted.asSequence() : fitted;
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

  /** The tests of one circuit, which others must pass. */
  record OfTests(String name, TestSuite suite) implements Reference {}

  /**
   * Each circuit's own tests.
   *
   * @param radix for those that name none
   * @param wanted the names of those to run, or none for all
   */
  record OwnTests(Radix radix, List<String> wanted) implements Reference {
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
