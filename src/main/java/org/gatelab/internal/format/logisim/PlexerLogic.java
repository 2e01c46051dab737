package org.gatelab.internal.format.logisim;

import static org.gatelab.internal.format.capture.BlockWords.port;
import static org.gatelab.internal.format.logisim.PartLogic.ONE;
import static org.gatelab.internal.format.logisim.PartLogic.ZERO;
import static org.gatelab.internal.format.logisim.PartLogic.resized;
import static org.gatelab.internal.format.logisim.PartLogic.wordOf;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.capture.BlockLogic;

/** What Logisim's multiplexers, decoders and their kin do. */
final class PlexerLogic {
  private PlexerLogic() {}

  static void multiplex(PartLogic logic) {
    BlockLogic block = logic.block();
    List<int[]> words = numbered(logic).mapToObj(i -> block.word("d" + i)).toList();
    driveEnabled(logic, "out", logic.selected(block.word("select"), words));
  }

  static void demultiplex(PartLogic logic) {
    BlockLogic block = logic.block();
    int[] in = block.word("in");
    if (logic.part().flag("tristate")) {
      driveOnlySelected(logic, in);
      return;
    }
    int[] select = block.word("select");
    Map<String, int[]> outputs =
        block.component(
            Component.DEMUX,
            Map.of("bits", in.length, "selectBits", select.length),
            Map.of("d", in, "s", select));
    numbered(logic).forEach(i -> driveEnabled(logic, "y" + i, port(outputs, "y" + i)));
  }

  static void decode(PartLogic logic) {
    if (logic.part().flag("tristate")) {
      driveOnlySelected(logic, wordOf(ONE));
      return;
    }
    int enable = enable(logic);
    int[] chosen = logic.decoded(logic.block().word("select"), enable);
    int drives = floatsWhileDisabled(logic) ? enable : ONE;
    numbered(logic).forEach(i -> logic.block().driveWhile(drives, "y" + i, chosen[i]));
  }

  /** An open input does not ask. The number is Z while no input does. */
  static void encode(PartLogic logic) {
    BlockLogic block = logic.block();
    int enable = enable(logic);
    int[] asking = numbered(logic).map(i -> block.bit("d" + i, ZERO)).toArray();
    Map<String, int[]> outputs =
        block.component(
            Component.PRIORITY_ENCODER,
            Map.of("bits", asking.length),
            Map.of("d", asking, "en", wordOf(enable)));
    int valid = port(outputs, "valid")[0];
    int idle = logic.and(enable, logic.not(valid));
    int floats =
        logic.or(
            logic.part().is("noInputState", "Z") ? idle : ZERO,
            floatsWhileDisabled(logic) ? logic.not(enable) : ZERO);
    block.driveWhile(logic.not(floats), "out", port(outputs, "y"));
    block.drive("idle", idle);
    block.drive("valid", valid);
  }

  /** Bits past the end of the word are 0. */
  static void selectBits(PartLogic logic) {
    int group = logic.part().number("group");
    int[] select = logic.block().word("select");
    int[] in = resized(logic.block().word("in"), group << select.length, ZERO);
    List<int[]> groups =
        IntStream.range(0, 1 << select.length)
            .mapToObj(i -> Arrays.copyOfRange(in, i * group, (i + 1) * group))
            .toList();
    logic.block().drive("out", logic.selected(select, groups));
  }

  private static void driveOnlySelected(PartLogic logic, int[] word) {
    int enable = enable(logic);
    int[] chosen = logic.decoded(logic.block().word("select"), enable);
    boolean floats = floatsWhileDisabled(logic);
    int[] value = floats ? word : logic.masked(enable, word);
    int all = floats ? ZERO : logic.not(enable);
    numbered(logic)
        .forEach(i -> logic.block().driveWhile(logic.or(all, chosen[i]), "y" + i, value));
  }

  private static void driveEnabled(PartLogic logic, String pin, int[] word) {
    if (floatsWhileDisabled(logic)) {
      logic.block().driveWhile(enable(logic), pin, word);
    } else {
      logic.block().drive(pin, logic.masked(enable(logic), word));
    }
  }

  private static int enable(PartLogic logic) {
    return logic.block().bit("en", ONE);
  }

  private static boolean floatsWhileDisabled(PartLogic logic) {
    return logic.part().is("disabled", "Z");
  }

  private static IntStream numbered(PartLogic logic) {
    return IntStream.range(0, PlexerGeometry.ways(logic.part()));
  }
}
