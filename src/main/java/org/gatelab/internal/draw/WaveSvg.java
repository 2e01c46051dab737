package org.gatelab.internal.draw;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.WaveLane.Hold;
import org.gatelab.internal.draw.WaveLane.Span;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.Trace;

/**
 * A timing diagram of a trace. For a page's cursor, the group {@code .plot} says that the time
 * {@code data-start} is at x = {@code data-left}, and that {@code data-end} is at {@code
 * data-right}.
 */
public final class WaveSvg {
  /** The most phases in one diagram. A row has one, or three if it pulses a clock. */
  public static final int MAX_PHASES = 1_536;

  /** The most ports in one diagram. */
  public static final int MAX_PORTS = 256;

  private static final int MARGIN = 16;
  private static final int TOP = 36;
  private static final int WAVE = 20;
  private static final int PITCH = 32;
  private static final int ALARM_LINE = 12;
  private static final int ALARM_LINES = 3;
  private static final int NARROWEST = 480;
  private static final int USUAL_WIDTH = 1_000;

  /** Many programs cannot show a picture that is wider than 32,767 pixels. */
  private static final int WIDEST = 30_000;

  private final Netlist netlist;
  private final Trace trace;
  private final long start;
  private final long end;
  private List<Port> ports;
  private boolean wrongWords;
  private boolean inputBits = true;
  private int narrowest = NARROWEST;
  private List<WaveLane> lanes = List.of();
  private int left;
  private double scale;

  /** A diagram of all ports, from the trace's first stimulus until just after {@code end}. */
  public WaveSvg(Netlist netlist, Trace trace, long end) {
    this.netlist = netlist;
    this.trace = trace;
    start = trace.phases().isEmpty() ? end : trace.phases().get(0).time();
    this.end = Math.max(end, trace.size() == 0 ? start : trace.time(trace.size() - 1)) + 1;
    ports = Stream.concat(netlist.inputs().stream(), netlist.outputs().stream()).toList();
  }

  /** Shows these ports, which may be made up of any nets, and no others. */
  public WaveSvg showing(List<Port> shown) {
    ports = shown;
    return this;
  }

  /** Marks each word of a bus that is neither the one before a stimulus nor the one after. */
  public WaveSvg withWrongWords() {
    wrongWords = true;
    return this;
  }

  /** How many words {@link #withWrongWords} marks. */
  public long wrongWordCount() {
    return readLanes().stream()
        .filter(WaveLane::isBus)
        .flatMap(lane -> lane.holds().stream())
        .filter(Hold::wrong)
        .count();
  }

  /** Fits a low, wide pane: an input bus gets no lanes for its bits, and time fills this width. */
  public WaveSvg forPane(int width) {
    inputBits = false;
    narrowest = width;
    return this;
  }

  private List<WaveLane> readLanes() {
    return ports.stream()
        .flatMap(
            port ->
                WaveLane.of(port, netlist, trace, end).stream()
                    .filter(
                        lane -> inputBits || !lane.partOfBus() || !netlist.inputs().contains(port)))
        .toList();
  }

  /** The picture, or an {@link InputException} if it would be too large to read. */
  public String render() {
    checkSize(trace.phases().size(), ports.size());
    lanes = readLanes();
    left =
        2 * MARGIN
            + lanes.stream().mapToInt(l -> Svg.width(l.name(), Svg.FONT)).reduce(24, Math::max);
    scale = plotWidth() / (end - start);
    int bottom = TOP + lanes.stream().mapToInt(this::height).sum();
    int width = (int) x(end) + 2 * MARGIN;
    Markup svg = Svg.start(SvgTheme.WAVES, "Waveforms of " + netlist.name(), width, bottom + 56);
    svg.open(
        "g",
        "class",
        "plot",
        "data-start",
        start,
        "data-end",
        end,
        "data-left",
        left,
        "data-right",
        x(end));
    rows(svg, bottom);
    axis(svg, bottom);
    int y = TOP;
    for (WaveLane lane : lanes) {
      lane(svg, lane, y + PITCH - WAVE - 4);
      y += height(lane);
    }
    legend(svg.close(), bottom + 40);
    return svg.finish();
  }

  /** Throws an {@link InputException} if a diagram of this size would be too large to read. */
  public static void checkSize(long phases, int signals) {
    check(phases, MAX_PHASES, "rows (a row with a clock pulse counts as 3)");
    check(signals, MAX_PORTS, "signals");
  }

  private static void check(long amount, int most, String unit) {
    if (amount > most) {
      throw new InputException(
          DiagnosticCode.TOO_LARGE_TO_DRAW,
          "a timing diagram shows at most " + Text.grouped(most) + " " + unit,
          Phrase.of(
              "show less, or write the run to a file for a waveform viewer with sim ",
              Setting.VCD_FILE.with("FILE")));
    }
  }

  /** Wide enough for each resting word's digits, unless long delays would make that absurd. */
  private double plotWidth() {
    double step = 12;
    for (WaveLane lane : lanes) {
      for (Hold hold : lane.holds()) {
        if (lane.isBus() && !hold.wrong() && !hold.unknown() && !hold.floating()) {
          step = Math.max(step, (double) room(hold.text()) / (hold.to() - hold.from()));
        }
      }
    }
    long instants =
        lanes.stream().flatMap(l -> l.holds().stream()).map(Hold::from).distinct().count();
    double most = Math.min(WIDEST, Math.max(USUAL_WIDTH, instants * Math.max(48, 2 * step)));
    return Math.max(narrowest, Math.min(most, step * (end - start)));
  }

  private static int room(String digits) {
    return Svg.width(digits, 12) + 8;
  }

  private double x(long time) {
    return left + (time - start) * scale;
  }

  private boolean alarms(WaveLane lane) {
    return wrongWords && lane.isBus() && lane.holds().stream().anyMatch(Hold::wrong);
  }

  private int height(WaveLane lane) {
    return PITCH + (alarms(lane) ? ALARM_LINES * ALARM_LINE : 0);
  }

  private void rows(Markup svg, int bottom) {
    TreeMap<Long, Long> starts = new TreeMap<>();
    trace.phases().forEach(phase -> starts.putIfAbsent(phase.row(), phase.time()));
    Svg.text(svg, "note", left - 10, TOP - 12, Anchor.END, "row");
    starts.forEach(
        (row, time) -> {
          double width = x(starts.getOrDefault(row + 1, end)) - x(time);
          if (row % 2 == 1) {
            Svg.rect(svg, "band", x(time), TOP - 22, width, bottom - TOP + 26, 0);
          }
          Svg.path(svg, "rule", "M", x(time), TOP - 22, "V", bottom + 4);
          if (width >= Svg.width(row.toString(), Svg.SMALL_FONT)) {
            Svg.text(svg, "note", x(time) + width / 2, TOP - 12, Anchor.MIDDLE, row.toString());
          }
        });
  }

  private void axis(Markup svg, int bottom) {
    long labelled = Ticks.step((Svg.width(Text.grouped(end), Svg.SMALL_FONT) + 20) / scale);
    long marked = scale >= 6 ? 1 : labelled;
    StringBuilder line = new StringBuilder(Markup.join("M", left, bottom + 4, "H", x(end)));
    for (long time = (start + marked - 1) / marked * marked; time <= end; time += marked) {
      line.append(Markup.join("M", x(time), bottom + 4, "v", time % labelled == 0 ? 6 : 3));
      if (time % labelled == 0) {
        Svg.text(svg, "note", x(time), bottom + 18, Anchor.MIDDLE, Text.grouped(time));
      }
    }
    Svg.path(svg, "axis", line);
    Svg.text(svg, "note", left - 10, bottom + 18, Anchor.END, "step");
  }

  private void lane(Markup svg, WaveLane lane, int top) {
    String nets = Markup.join(Arrays.stream(lane.nets()).boxed().toArray());
    svg.open("g", "class", "lane", "data-nets", nets);
    Svg.text(
        svg,
        lane.partOfBus() ? "bit" : "name",
        left - 10,
        top + WAVE / 2.0,
        Anchor.END,
        lane.name());
    for (Span glitch : lane.glitches()) {
      glitch(svg, x(glitch.from()), x(glitch.to()), top, WAVE);
    }
    if (lane.isBus()) {
      bus(svg, lane, top);
    } else {
      bit(svg, lane, top);
    }
    svg.close();
  }

  private static void glitch(Markup svg, double from, double to, int top, int height) {
    Svg.rect(svg, "glitch", from - 3, top - 3, to - from + 6, height + 6, 3);
    Svg.path(svg, "flag", "M", (from + to) / 2, top - 2, "l -4 -7 h 8 Z");
  }

  private void bit(Markup svg, WaveLane lane, int top) {
    StringBuilder line = new StringBuilder();
    boolean joined = false;
    for (Hold hold : lane.holds()) {
      double from = x(hold.from());
      double width = x(hold.to()) - from;
      boolean high = hold.word().equals("1");
      if (hold.unknown() || high) {
        Svg.rect(svg, high ? "high" : "unknown", from, top, width, WAVE, 0);
      }
      if (hold.unknown()) {
        digits(svg, "x", from, width, top);
      } else if (hold.floating()) {
        // The wave only steps to the middle, where a line of another colour goes on.
        line.append(joined ? Markup.join("V", top + WAVE / 2) : "");
        line.append(Markup.join("M", from + width, top + WAVE / 2));
        floating(svg, from, width, top + WAVE / 2);
      } else {
        line.append(joined ? "V" : Markup.join("M", from, ""));
        line.append(Markup.join(high ? top : top + WAVE, "H", from + width));
      }
      joined = !hold.unknown();
    }
    if (!line.isEmpty()) {
      Svg.path(svg, "wave", line);
    }
  }

  private static void floating(Markup svg, double from, double width, int y) {
    Svg.path(svg, "floating", "M", from, y, "h", width);
  }

  private void bus(Markup svg, WaveLane lane, int top) {
    double[] freeFrom = new double[ALARM_LINES];
    for (Hold hold : lane.holds()) {
      double from = x(hold.from());
      double width = x(hold.to()) - from;
      boolean wrong = wrongWords && hold.wrong();
      svg.open("g").element("title", hold.text() + " from step " + Text.grouped(hold.from()));
      if (hold.floating()) {
        floating(svg, from, width, top + WAVE / 2);
        svg.close();
        continue;
      }
      word(svg, wrong ? "wrong" : hold.unknown() ? "unknown" : "word", from, width, top, WAVE);
      double half = room(hold.text()) / 2.0 - 2;
      int line = 0;
      while (line < ALARM_LINES && freeFrom[line] > from + width / 2 - half) {
        line++;
      }
      if (!wrong) {
        digits(
            svg, hold.unknown() && room(hold.text()) > width ? "x" : hold.text(), from, width, top);
      } else if (line < ALARM_LINES) {
        int y = top + WAVE + 8 + line * ALARM_LINE;
        Svg.text(svg, "alarm", from + width / 2, y, Anchor.MIDDLE, hold.text());
        freeFrom[line] = from + width / 2 + half;
      }
      svg.close();
    }
  }

  private static void word(
      Markup svg, String style, double from, double width, int top, int height) {
    double slant = Math.min(3, width / 2);
    String upper = Markup.join("L", from + slant, top, "H", from + width - slant);
    String lower = Markup.join(from + width - slant, top + height, "H", from + slant);
    double middle = top + height / 2.0;
    Svg.path(svg, style, "M", from, middle, upper, "L", from + width, middle, lower, "Z");
  }

  private static void digits(Markup svg, String text, double from, double width, int top) {
    if (room(text) <= width + 4) {
      Svg.text(svg, "digits", from + width / 2, top + WAVE / 2.0, Anchor.MIDDLE, text);
    }
  }

  private void legend(Markup svg, int y) {
    int x = left;
    svg.open("g", "class", "legend");
    if (lanes.stream().anyMatch(lane -> !lane.glitches().isEmpty())) {
      glitch(svg, x + 3, x + 13, y - 1, 4);
      x = caption(svg, x, y, "glitch: a bit changes more than once");
    }
    if (lanes.stream().anyMatch(this::alarms)) {
      word(svg, "wrong", x, 16, y - 5, 11);
      x = caption(svg, x, y, "wrong word");
    }
    if (lanes.stream().flatMap(lane -> lane.holds().stream()).anyMatch(Hold::unknown)) {
      Svg.rect(svg, "unknown", x, y - 5, 16, 11, 0);
      x = caption(svg, x, y, "x: unknown");
    }
    if (lanes.stream().anyMatch(WaveLane::floats)) {
      floating(svg, x, 16, y);
      caption(svg, x, y, "z: not driven");
    }
  }

  /** Writes the text after a sample, and gives the x of the next sample. */
  private static int caption(Markup svg, int x, int y, String text) {
    Svg.text(svg, "note", x + 22, y, Anchor.START, text);
    return x + 40 + Svg.width(text, Svg.SMALL_FONT);
  }
}
