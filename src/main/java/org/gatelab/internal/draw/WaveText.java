package org.gatelab.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.draw.WaveLane.Hold;
import org.gatelab.internal.draw.WaveLane.Span;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.Trace;

/**
 * A timing diagram in characters. Time is cut into slots at each change of a port. A slot is two
 * characters a step, but long waits are shortened and a slot grows until a bus's word fits, so the
 * ruler names the steps.
 */
public final class WaveText {
  private static final int LONGEST_WAIT = 6;
  private static final int MIN_COLUMNS = 20;

  /** The characters of a diagram. */
  private record Glyphs(
      char low,
      char high,
      char rise,
      char fall,
      char unknown,
      char floating,
      char word,
      char cross) {}

  private static final Glyphs UNICODE = new Glyphs('▁', '▔', '╱', '╲', 'x', '─', '═', '╳');
  private static final Glyphs ASCII = new Glyphs('_', '-', '/', '\\', 'x', 'z', '=', '|');

  private final List<WaveLane> lanes = new ArrayList<>();
  private final Glyphs glyphs;
  private final TreeMap<Long, Long> rowStarts = new TreeMap<>();

  /** The time at which each slot starts, and last the end. */
  private final long[] times;

  /** The column at which each slot starts, and last the width. */
  private final int[] columns;

  /** A diagram of all ports until the time {@code end}. */
  public WaveText(Netlist netlist, Trace trace, long end, boolean unicode) {
    List<Port> ports =
        Stream.concat(netlist.inputs().stream(), netlist.outputs().stream()).toList();
    WaveSvg.checkSize(trace.phases().size(), ports.size());
    glyphs = unicode ? UNICODE : ASCII;
    long last = Math.max(end, trace.size() == 0 ? 0 : trace.time(trace.size() - 1)) + 1;
    TreeSet<Long> instants = new TreeSet<>(List.of(last));
    long row = 0;
    for (Trace.Phase phase : trace.phases()) {
      instants.add(phase.time());
      if (phase.row() != row) {
        row = phase.row();
        rowStarts.put(phase.time(), row);
      }
    }
    ports.forEach(port -> lanes.addAll(WaveLane.of(port, netlist, trace, last)));
    for (WaveLane lane : lanes) {
      lane.holds().forEach(hold -> instants.add(hold.from()));
      lane.glitches().forEach(glitch -> instants.addAll(List.of(glitch.from(), glitch.to())));
    }
    times = instants.stream().mapToLong(Long::longValue).toArray();
    columns = layOut();
  }

  private int[] layOut() {
    Map<Long, List<Hold>> wordsByEnd =
        lanes.stream()
            .filter(WaveLane::isBus)
            .flatMap(lane -> lane.holds().stream())
            .collect(Collectors.groupingBy(Hold::to));
    int[] starts = new int[times.length];
    for (int slot = 1; slot < times.length; slot++) {
      starts[slot] =
          starts[slot - 1] + 2 * (int) Math.min(LONGEST_WAIT, times[slot] - times[slot - 1]);
      for (Hold word : wordsByEnd.getOrDefault(times[slot], List.of())) {
        starts[slot] = Math.max(starts[slot], starts[slot(word.from())] + 1 + word.text().length());
      }
    }
    return starts;
  }

  private int slot(long time) {
    return Arrays.binarySearch(times, time);
  }

  /** The lines of the diagram, cut into panels of about {@code width} characters. */
  public List<String> lines(int width) {
    int margin = 2 + lanes.stream().mapToInt(lane -> label(lane).length()).reduce(4, Math::max);
    List<String> lines = new ArrayList<>();
    for (int first = 0; first < times.length - 1; ) {
      int end = panelEnd(first, Math.max(MIN_COLUMNS, width - margin));
      lines.add("");
      new Panel(first, end, margin).addTo(lines);
      first = end;
    }
    List<String> legend = new ArrayList<>();
    if (lanes.stream().anyMatch(lane -> !lane.glitches().isEmpty())) {
      legend.add("^ glitch: an output bit changes more than once after one stimulus");
    }
    if (lanes.stream().anyMatch(WaveLane::floats)) {
      legend.add(
          (glyphs.floating() == 'z' ? "" : glyphs.floating() + " ") + "z: nothing drives the net");
    }
    if (!legend.isEmpty()) {
      lines.add("");
      lines.addAll(legend);
    }
    return lines;
  }

  private static String label(WaveLane lane) {
    return (lane.partOfBus() ? " " : "") + Text.printable(lane.name()).replace('\n', ' ');
  }

  /** A panel ends before a row if one starts within it. */
  private int panelEnd(int first, int room) {
    int end = first + 1;
    while (end < times.length - 1 && columns[end + 1] - columns[first] <= room) {
      end++;
    }
    Long row = rowStarts.floorKey(times[end]);
    return end < times.length - 1 && row != null && row > times[first] ? slot(row) : end;
  }

  /** The slots from {@code first} to before {@code end}. */
  private final class Panel {
    private final long from;
    private final long to;
    private final int margin;

    Panel(int first, int end, int margin) {
      from = times[first];
      to = times[end];
      this.margin = margin;
    }

    void addTo(List<String> lines) {
      char[] rows = blank("row");
      rowStarts.subMap(from, to).forEach((time, row) -> write(rows, x(time), row.toString()));
      lines.add(text(rows));
      for (WaveLane lane : lanes) {
        lines.add(text(wave(lane)));
        String marks = text(marks(lane));
        if (!marks.isEmpty()) {
          lines.add(marks);
        }
      }
      char[] steps = blank("step");
      rowStarts.subMap(from, to).keySet().forEach(time -> write(steps, x(time), time.toString()));
      for (int slot = slot(from); times[slot] < to; slot++) {
        write(steps, x(times[slot]), Long.toString(times[slot]));
      }
      lines.add(text(steps));
    }

    private char[] wave(WaveLane lane) {
      char[] line = blank(label(lane));
      String before = "";
      for (Hold hold : lane.holds()) {
        if (hold.to() > from && hold.from() < to) {
          int left = x(hold.from());
          int right = x(hold.to());
          Arrays.fill(line, left, right, level(lane, hold));
          if (hold.from() >= from) {
            line[left] = lane.isBus() ? glyphs.cross() : edge(before, hold.word(), line[left]);
          }
          if (lane.isBus() && hold.text().length() < right - left) {
            hold.text().getChars(0, hold.text().length(), line, left + 1);
          }
        }
        before = hold.word();
      }
      return line;
    }

    private char level(WaveLane lane, Hold hold) {
      if (hold.floating()) {
        return glyphs.floating();
      } else if (lane.isBus()) {
        return glyphs.word();
      }
      return hold.unknown()
          ? glyphs.unknown()
          : hold.word().equals("1") ? glyphs.high() : glyphs.low();
    }

    private char edge(String before, String after, char level) {
      return switch (before + after) {
        case "01" -> glyphs.rise();
        case "10" -> glyphs.fall();
        default -> level;
      };
    }

    /** A bus whose bits have lanes of their own leaves the marks to them. */
    private char[] marks(WaveLane lane) {
      char[] line = blank("");
      int next = lanes.indexOf(lane) + 1;
      boolean opened = lane.isBus() && next < lanes.size() && lanes.get(next).partOfBus();
      for (Span glitch : opened ? List.<Span>of() : lane.glitches()) {
        if (glitch.to() >= from && glitch.from() < to) {
          Arrays.fill(line, x(glitch.from()), Math.min(x(glitch.to()) + 1, x(to)), '^');
        }
      }
      return line;
    }

    private int x(long time) {
      return margin + columns[slot(Math.max(from, Math.min(to, time)))] - columns[slot(from)];
    }

    private char[] blank(String label) {
      return (label + " ".repeat(x(to) - label.length())).toCharArray();
    }

    /** Writes a number where it has a space to itself on both sides. */
    private void write(char[] line, int at, String number) {
      boolean free = at + number.length() <= line.length;
      for (int i = at - 1; free && i <= at + number.length() && i < line.length; i++) {
        free = line[i] == ' ';
      }
      if (free) {
        number.getChars(0, number.length(), line, at);
      }
    }

    private String text(char[] line) {
      return new String(line).stripTrailing();
    }
  }
}
