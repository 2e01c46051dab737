package org.gatelab.internal.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.Trace;
import org.gatelab.internal.testing.RandomCircuits;
import org.gatelab.internal.testing.Sketches;
import org.junit.jupiter.api.Test;

class SimulationSessionTest {
  private static final Netlist LOGIC = Sketches.of("a b", "y z", "y = NOT a", "z = NOT b");

  private static List<byte[]> rows(String text) {
    return Stream.of(text.split(" ")).map(Logic::parse).toList();
  }

  private static long rowsRunFor(SimulationSession session, String rows) {
    long before = session.rowsSimulated();
    assertAsFresh(session, rows(rows));
    return session.rowsSimulated() - before;
  }

  private static void assertAsFresh(SimulationSession session, List<byte[]> rows) {
    assertThat(contents(session.timeline(rows, Budget.UNLIMITED)))
        .isEqualTo(
            contents(new SimulationSession(session.netlist()).timeline(rows, Budget.UNLIMITED)));
  }

  private static List<Object> contents(SimulationSession.Timeline timeline) {
    Trace trace = timeline.trace();
    return List.of(
        Logic.text(timeline.initial()),
        trace.phases(),
        changes(trace),
        timeline.figures(),
        timeline.warnings(),
        timeline.oscillation().map(Throwable::getMessage),
        timeline.end());
  }

  private static List<String> changes(Trace trace) {
    return IntStream.range(0, trace.size())
        .mapToObj(i -> trace.time(i) + " " + trace.net(i) + " " + trace.value(i))
        .toList();
  }

  @Test
  void onlyNewRowsAreRunUnlessEarlierOnesHaveChanged() {
    SimulationSession session = new SimulationSession(LOGIC);
    assertThat(rowsRunFor(session, "00 01 11")).isEqualTo(3);
    assertThat(rowsRunFor(session, "00 01 11 10")).isEqualTo(1);
    assertThat(rowsRunFor(session, "00 01 11 10")).isZero();
    assertThat(rowsRunFor(session, "00 01")).isEqualTo(2);
    assertThat(rowsRunFor(session, "10 01 11")).isEqualTo(3);
  }

  @Test
  void nothingRunsAfterARowThatOscillates() {
    SimulationSession session = new SimulationSession(Sketches.of("a", "y", "y = NAND a y"));
    assertThat(rowsRunFor(session, "0 1 0")).isEqualTo(2);
    assertThat(rowsRunFor(session, "0 1 0 0")).isZero();
    assertThat(rowsRunFor(session, "0 0 0")).isEqualTo(3);
  }

  @Test
  void aCallThatRanOutOfTimeDoesNotSpoilTheNext() {
    SimulationSession session = new SimulationSession(LOGIC);
    session.timeline(rows("00"), Budget.UNLIMITED);
    assertThatThrownBy(() -> session.timeline(rows("00 11"), Budget.of(Duration.ZERO)))
        .isInstanceOf(UndecidedException.class);
    assertAsFresh(session, rows("00 11"));
  }

  @Test
  void aRecentChangeIsExplainedWithoutRunningAndAnOldOneByOneRun() {
    SimulationSession session = new SimulationSession(LOGIC);
    List<byte[]> rows = rows("00 01" + " 11 01".repeat(20));
    long end = session.timeline(rows, Budget.UNLIMITED).end();
    assertThat(session.explain(rows, LOGIC.outputNet(0), end, Budget.UNLIMITED).chain())
        .extracting(link -> LOGIC.netName(link.change().net()))
        .containsExactly("y", "a");
    assertThat(session.rowsSimulated()).isEqualTo(rows.size());
    assertThat(session.explain(rows, LOGIC.outputNet(1), end, Budget.UNLIMITED).chain())
        .extracting(link -> LOGIC.netName(link.change().net()))
        .containsExactly("z", "b");
    assertThat(session.rowsSimulated()).isEqualTo(2L * rows.size());
  }

  @Test
  void randomClicksAndUndosGiveWhatAPlainSimulatorGives() {
    for (int seed = 0; seed < 10; seed++) {
      Netlist netlist = RandomCircuits.clocked(seed, 3, 25, 4, 0, 3);
      SimulationSession session = new SimulationSession(netlist);
      Random random = new Random(seed);
      List<byte[]> rows = new ArrayList<>();
      for (int click = 0; click < 80; click++) {
        if (random.nextInt(10) == 0) {
          rows.subList(Math.max(0, rows.size() - 3), rows.size()).clear();
        }
        byte[] row = RandomCircuits.row(random, netlist.inputBits(), 0.05);
        row[row.length - 1] = random.nextBoolean() ? Logic.PULSE : row[row.length - 1];
        rows.add(row);
        assertAsPlainSimulator(session, rows);
      }
    }
  }

  private static void assertAsPlainSimulator(SimulationSession session, List<byte[]> rows) {
    Simulator simulator = new Simulator(session.netlist());
    Trace trace = new Trace(Integer.MAX_VALUE);
    List<RowFigures> figures = new ArrayList<>();
    for (byte[] row : rows) {
      if (figures.size() == Math.max(0, rows.size() - SimulationSession.MAX_RECENT_ROWS)) {
        simulator.listen(trace);
      }
      figures.add(simulator.run(row));
    }
    byte[] initial = RowRecorder.initial(trace, session.netlist().netCount());
    List<Diagnostic> races = SimulateRequest.warnings(session.netlist(), simulator.races());
    assertThat(contents(session.timeline(rows, Budget.UNLIMITED)))
        .isEqualTo(
            contents(
                new SimulationSession.Timeline(
                    initial, trace, figures, races, Optional.empty(), simulator.time())));
  }
}
