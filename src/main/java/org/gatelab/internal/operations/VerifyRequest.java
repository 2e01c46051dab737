package org.gatelab.internal.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.table.Rows;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.verify.AllowList;
import org.gatelab.internal.verify.Reference;
import org.gatelab.internal.verify.Rules;
import org.gatelab.internal.verify.TestRun;
import org.gatelab.internal.verify.Verification;
import org.gatelab.internal.verify.Verifier;
import org.gatelab.internal.verify.VerifyOptions;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Mismatch;
import org.gatelab.internal.verify.result.Verdict;

/** Checks one loaded circuit against a specification. {@link GradeRequest} checks many files. */
public record VerifyRequest(
    String name, Netlist netlist, Reference specification, VerifyOptions options) {
  /**
   * An assignment's rules as a user gives them. {@code allowed} names gate types and components,
   * and if it is empty, all are allowed.
   */
  public static Rules rules(
      List<String> allowed, int maxGates, int maxDepth, int maxFanIn, boolean strict) {
    if (maxGates < 0 || maxDepth < 0) {
      throw usage(
          Setting.MAX_GATES
              .named()
              .then(" and ")
              .then(Setting.MAX_DEPTH.named())
              .then(" cannot be negative"),
          "use 0 or more");
    } else if (maxFanIn < 2) {
      throw usage(Setting.MAX_FAN_IN.named().then(" cannot be below 2"), "use 2 or more");
    }
    Optional<AllowList> list =
        allowed.isEmpty() ? Optional.empty() : Optional.of(allowList(allowed));
    return new Rules(list, maxGates, maxDepth, maxFanIn, strict);
  }

  private static AllowList allowList(List<String> names) {
    Set<CellType> types = EnumSet.noneOf(CellType.class);
    Set<Component> components = EnumSet.noneOf(Component.class);
    for (String given : names) {
      String name = given.strip();
      Optional<CellType> type = CellType.named(name);
      if (name.equalsIgnoreCase(AllowList.ALL_GATES)) {
        types.addAll(AllowList.GATES);
      } else if (type.isPresent()) {
        types.add(type.get());
      } else {
        components.add(Component.named(name).orElseThrow(() -> notAllowable(given)));
      }
    }
    return new AllowList(types, components);
  }

  private static InputException notAllowable(String name) {
    List<String> types = CellType.NAMED.stream().map(CellType::name).toList();
    List<String> components = Component.labels();
    return usage(
        Setting.ALLOWED_GATES
            .named()
            .then(" names " + Text.quoted(name) + ", which is no gate type and no component"),
        "the types are "
            + Text.list(types, types.size())
            + "; "
            + Text.quoted(AllowList.ALL_GATES)
            + " is all of them but DFF; the components are "
            + Text.list(components, components.size()));
  }

  private static InputException usage(Phrase message, String hint) {
    return new InputException(DiagnosticCode.USAGE, Position.NONE, message, Phrase.of(hint));
  }

  /** The verdict, which also lists the warnings that are in {@code diagnostics} already. */
  public Verification run(Budget budget, Diagnostics diagnostics) {
    return Verifier.verify(name, netlist, specification, options, budget, diagnostics);
  }

  /** The request for just one of the {@link Verification#tests} that this one gave. */
  public VerifyRequest ofTest(int index) {
    Reference table = TestRun.tableOf(index, netlist, specification, options);
    return new VerifyRequest(name, netlist, table, options);
  }

  /** The request that can replay a failure of this one. For tests, that of the failed test. */
  public VerifyRequest replaying(Verification result) {
    return result
        .decidingTest()
        .filter(test -> test.result().verdict() == Verdict.FAIL)
        .map(test -> TestRun.tableOf(result.tests().indexOf(test), netlist, specification, options))
        .map(table -> new VerifyRequest(name, netlist, table, options))
        .orElse(this);
  }

  /** Rows from power-up that end in a mismatch of the finding, or none if none are known. */
  public List<byte[]> replay(Finding finding, Mismatch mismatch) {
    if (Levels.isCombinational(netlist)) {
      return List.of(mismatch.in());
    } else if (endsIn(finding.stimulus(), mismatch)) {
      return finding.stimulus();
    }
    List<byte[]> rows = tableRows(mismatch.row());
    if (!rows.isEmpty()) {
      rows.set(rows.size() - 1, mismatch.in());
    }
    return endsIn(rows, mismatch) ? rows : List.of();
  }

  /** Rows from power-up that end in the oscillation, or none if none are known. */
  public List<byte[]> replay(Finding.Oscillating finding) {
    return finding.stimulus().isEmpty() ? tableRows(finding.row()) : finding.stimulus();
  }

  private boolean endsIn(List<byte[]> rows, Mismatch mismatch) {
    if (rows.size() != mismatch.row() || rows.size() > SimulationSession.MAX_ROWS) {
      return false;
    }
    Simulator simulator = new Simulator(netlist, options.delayModel());
    try {
      rows.forEach(simulator::run);
    } catch (OscillationException e) {
      return false;
    }
    return Arrays.equals(simulator.outputs(), mismatch.actual());
  }

  /** The inputs of the table's first rows, if its columns are the circuit's own ports. */
  private List<byte[]> tableRows(long count) {
    List<byte[]> inputs = new ArrayList<>();
    if (specification instanceof Reference.OfTable table && count <= SimulationSession.MAX_ROWS) {
      Diagnostics log = new Diagnostics();
      Gaps gaps = new Gaps(Matching.BY_NAME, log);
      try (Rows rows = table.fit(netlist, Matching.BY_NAME, gaps, log).table().rows()) {
        while (inputs.size() < count && rows.next()) {
          inputs.add(rows.inputs().clone());
        }
      } catch (InputException pairedByPosition) {
        inputs.clear();
      }
    }
    return inputs;
  }
}
