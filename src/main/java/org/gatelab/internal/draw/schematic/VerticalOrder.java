package org.gatelab.internal.draw.schematic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.draw.schematic.LayoutBlock.Role;
import org.gatelab.internal.draw.schematic.LayoutBlock.Socket;
import org.gatelab.internal.netlist.Port;

/**
 * Ways to order a picture from top to bottom. In all of them the bits of a bus keep their order,
 * clocks and resets are the last inputs, and flip-flops follow the outputs, or the bits of the bus,
 * that they drive.
 */
final class VerticalOrder {
  /** Keeps the ranks of different bands apart. */
  private static final int BAND = 1 << 24;

  /** Leaves room between the ranks of two outputs for the columns in which their wires start. */
  private static final int COLUMNS = 1 << 11;

  private static final int MIN_DECODERS = 6;

  private final Sheet sheet;
  private final List<LayoutBlock> blocks;
  private final Columns columns;

  /** The signals that only clock, reset or set flip-flops. */
  private final Set<Integer> control = new HashSet<>();

  private VerticalOrder(Sheet sheet, List<LayoutBlock> blocks, Columns columns) {
    this.sheet = sheet;
    this.blocks = blocks;
    this.columns = columns;
    List<Socket> read =
        blocks.stream().flatMap(b -> b.sockets.stream()).filter(s -> !s.drives()).toList();
    read.stream().filter(Socket::isControl).map(Socket::signal).forEach(control::add);
    read.stream().filter(s -> !s.isControl()).map(Socket::signal).forEach(control::remove);
  }

  /** Ports as they are declared. */
  static Ranks plain(Sheet sheet, List<LayoutBlock> blocks, Columns columns) {
    return new VerticalOrder(sheet, blocks, columns).byPorts(false);
  }

  /** The orders that are worth a try. */
  static List<Ranks> all(Sheet sheet, List<LayoutBlock> blocks, Columns columns) {
    VerticalOrder stacking = new VerticalOrder(sheet, blocks, columns);
    Ranks plain = stacking.byPorts(false);
    Ranks banded = columns.stages() > 1 ? stacking.inBands(plain) : plain;
    return Stream.of(plain, stacking.byPorts(true), banded).distinct().toList();
  }

  /**
   * The order of a finished layout, but with short feedback running back above its own flip-flop,
   * and the clock and reset lines passing below it all.
   */
  static Ranks withControlBelow(
      Sheet sheet, List<LayoutBlock> blocks, Columns columns, Geometry done) {
    VerticalOrder stacking = new VerticalOrder(sheet, blocks, columns);
    Map<SymbolKind, Integer> heights = new HashMap<>();
    done.symbols().forEach(symbol -> heights.put(symbol.shape(), symbol.middle()));
    Ranks ranks = new Ranks(Map.of());
    for (int b = 0; b < blocks.size(); b++) {
      LayoutBlock block = blocks.get(b);
      int height = heights.getOrDefault(block.symbols.get(0).shape(), 0);
      ranks.blocks().put(block, height);
      if (block.role == Role.FLIP_FLOP && !block.sockets.isEmpty()) {
        int before = columns.of(b) - 1;
        int output = block.lastSocket().signal();
        if (columns.readers(output).anyMatch(reader -> columns.of(reader) == before)) {
          ranks.feedback().put(output, height - block.height / 2);
        }
        for (Socket socket : block.sockets) {
          if (!socket.drives() && !socket.isControl()) {
            stacking.rankUpTo(before, socket.signal(), height, ranks);
          }
        }
      } else if (block.role == Role.INPUT
          && stacking.control.contains(block.lastSocket().signal())) {
        int signal = block.lastSocket().signal();
        int last = columns.readers(signal).map(columns::of).max().orElse(0);
        ranks.blocks().put(block, BAND + height);
        stacking.rankUpTo(last > 1 ? last : 0, signal, BAND + height, ranks);
      }
    }
    return ranks;
  }

  /** Gives a signal one rank in all columns from its source on. */
  private void rankUpTo(int last, int signal, int rank, Ranks ranks) {
    for (int column = columns.of(columns.source(signal)) + 1; column <= last; column++) {
      ranks.trunks().put(new Ranks.Passage(signal, column), rank);
    }
  }

  /** With {@code interleaved}, neighbouring buses of one width take turns, as in an adder. */
  private Ranks byPorts(boolean interleaved) {
    Map<LayoutBlock, Integer> ranks = new HashMap<>();
    int[] inputs = places(sheet.inputs, interleaved);
    int[] outputs = places(sheet.outputs, interleaved);
    for (LayoutBlock block : blocks) {
      if (block.symbols.get(0).shape() instanceof SymbolKind.Terminal terminal) {
        int signal = block.lastSocket().signal();
        int place = terminal.bit() < 0 ? 0 : (terminal.input() ? inputs : outputs)[terminal.bit()];
        ranks.put(block, place + (control.contains(signal) ? BAND : 0));
        LayoutBlock source = blocks.get(columns.source(signal));
        if (source.role == Role.FLIP_FLOP) {
          ranks.putIfAbsent(source, place);
          nextState(source).ifPresent(gate -> ranks.putIfAbsent(gate, place));
        }
      }
    }
    for (int joiner : IntStream.range(0, blocks.size()).filter(columns::joinsFlipFlops).toArray()) {
      blocks.get(joiner).sockets.stream()
          .filter(leg -> !leg.drives())
          .forEach(
              leg -> ranks.putIfAbsent(blocks.get(columns.source(leg.signal())), ranks.size()));
    }
    decoders().forEach(gate -> ranks.putIfAbsent(blocks.get(gate), gate));
    return new Ranks(ranks);
  }

  /**
   * The gates of each column that is a decoder: many gates that read the same few signals. Their
   * wires cross in any order, so they keep the order of the file, in which people look for them.
   */
  private Stream<Integer> decoders() {
    return IntStream.range(0, blocks.size())
        .filter(b -> blocks.get(b).role == Role.GATE && blocks.get(b).sockets.size() > 3)
        .boxed()
        .collect(Collectors.groupingBy(columns::of))
        .values()
        .stream()
        .filter(gates -> gates.size() >= MIN_DECODERS && signalsRead(gates) <= gates.size())
        .flatMap(List::stream);
  }

  private long signalsRead(List<Integer> gates) {
    return gates.stream()
        .flatMap(gate -> blocks.get(gate).sockets.stream())
        .filter(socket -> !socket.drives())
        .map(Socket::signal)
        .distinct()
        .count();
  }

  /** The gate that drives a flip-flop's D and nothing else. */
  private Optional<LayoutBlock> nextState(LayoutBlock flipFlop) {
    return flipFlop.sockets.stream()
        .filter(socket -> !socket.drives() && !socket.isControl())
        .filter(socket -> columns.readers(socket.signal()).count() == 1)
        .map(socket -> blocks.get(columns.source(socket.signal())))
        .filter(block -> block.role == Role.GATE)
        .findFirst();
  }

  /** The place from the top of each bit of a row. */
  private static int[] places(List<Port> ports, boolean interleaved) {
    int[] places = new int[Port.nets(ports).length];
    for (int first = 0, end = 1; first < ports.size(); first = end++) {
      int width = ports.get(first).width();
      while (interleaved && end < ports.size() && ports.get(end).width() == width) {
        end++;
      }
      for (int p = first; p < end; p++) {
        for (int i = 0; i < width; i++) {
          places[ports.get(p).offset() + i] =
              ports.get(first).offset() + i * (end - first) + p - first;
        }
      }
    }
    return places;
  }

  /**
   * A counter as textbooks draw it: flip-flops on top, the clock and reset lines along their feet,
   * and below those all that leads only to outputs.
   */
  private Ranks inBands(Ranks plain) {
    Ranks ranks = new Ranks(plain.blocks());
    Map<Integer, Integer> outward = new HashMap<>();
    Comparator<Integer> fromTheRight = Comparator.comparingInt(b -> -columns.of(b));
    for (int b : IntStream.range(0, blocks.size()).boxed().sorted(fromTheRight).toList()) {
      LayoutBlock block = blocks.get(b);
      if (block.role == Role.OUTPUT) {
        outward.put(b, 2 * BAND + COLUMNS * (plain.blocks().getOrDefault(block, 0) % BAND));
      } else if (block.role == Role.FLIP_FLOP) {
        ranks.blocks().putIfAbsent(block, 0);
      } else if (block.role == Role.GATE) {
        topmost(outward, block.lastSocket().signal(), -1).ifPresent(rank -> outward.put(b, rank));
      }
    }
    outward.forEach((b, rank) -> ranks.blocks().put(blocks.get(b), rank - columns.of(b)));
    for (int signal = 0; signal < sheet.signals.size(); signal++) {
      rankTrunk(signal, outward, ranks);
    }
    return ranks;
  }

  private boolean isClock(int signal) {
    return columns
        .readers(signal)
        .mapToObj(blocks::get)
        .flatMap(block -> block.sockets.stream())
        .anyMatch(s -> s.signal() == signal && s.isClock());
  }

  private void rankTrunk(int signal, Map<Integer, Integer> outward, Ranks ranks) {
    int source = columns.source(signal);
    int last = columns.readers(signal).map(columns::of).max().orElse(0);
    boolean line = control.contains(signal) && blocks.get(source).role == Role.INPUT;
    // A reset line runs on below its last flip-flop, so that this one can tap it too.
    int end = line && !isClock(signal) ? last : last - 1;
    for (int column = columns.of(source) + 1; column <= end; column++) {
      Ranks.Passage passage = new Ranks.Passage(signal, column);
      if (line) {
        ranks.trunks().put(passage, ranks.blocks().getOrDefault(blocks.get(source), BAND));
      } else {
        topmost(outward, signal, column)
            .ifPresent(rank -> ranks.trunks().put(passage, rank - columns.of(source)));
      }
    }
  }

  /** The first rank among a signal's readers past a column, if they all lead only to outputs. */
  private OptionalInt topmost(Map<Integer, Integer> outward, int signal, int column) {
    int[] readers = columns.readers(signal).filter(b -> columns.of(b) > column).toArray();
    return Arrays.stream(readers).allMatch(outward::containsKey)
        ? Arrays.stream(readers).map(b -> outward.getOrDefault(b, 0)).min()
        : OptionalInt.empty();
  }
}
