package org.gatelab.internal.draw.schematic.authored;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.draw.Mark;
import org.gatelab.internal.draw.Picture;
import org.gatelab.internal.draw.schematic.Sheet;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Segment;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.netlist.SymbolShape;
import org.gatelab.internal.operations.DrawRequest;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.testing.DrawnExample;
import org.junit.jupiter.api.Test;

/** A unit of the example's grid of 10 is 1.6 pixels. */
class AuthoredSvgTest {
  private final Netlist netlist = DrawnExample.netlist();
  private final DrawRequest whole = new DrawRequest(netlist);

  private static Picture draw(DrawRequest request, String... settings) {
    List<byte[]> rows = request.rows(List.of(settings), Radix.AUTO, new Diagnostics());
    return Picture.of(request.run(rows, DelayModel.INERTIAL, Budget.UNLIMITED).svg());
  }

  private static Picture plain(DrawRequest request) {
    return Picture.of(request.run(Budget.UNLIMITED).svg());
  }

  private static Picture titled(Picture picture, String title) {
    return picture.tagged("g").stream()
        .filter(g -> !g.get("class").isEmpty() && !g.tagged("title").isEmpty())
        .filter(g -> g.tagged("title").get(0).root().getTextContent().equals(title))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> frames(Picture picture) {
    return picture.styled("marked").stream().map(f -> f.get("x") + "," + f.get("y")).toList();
  }

  private DrawRequest request(boolean criticalPath, boolean autoLayout) {
    return new DrawRequest(
        netlist, netlist.root(), false, Optional.empty(), criticalPath, autoLayout, List.of());
  }

  @Test
  void wiresDotsAndNotesAreWhereTheAuthorPutThem() {
    Picture picture = plain(whole);
    assertThat(titled(picture, "a").styled("wire").get(0).get("d")).startsWith("M64 64 144 64");
    assertThat(picture.styled("dot").stream().map(dot -> dot.get("cx") + "," + dot.get("cy")))
        .as("where three wires meet, and where one ends on another")
        .containsExactlyInAnyOrder("272,96", "464,96");
    assertThat(picture.tagged("text").stream().map(text -> text.root().getTextContent()))
        .contains("<b> & more", "inverter", "clk", "n");
    assertThat(picture.styled("loose").get(0).get("d")).startsWith("M64 192 128 192");
    assertThat(picture.styled("net").stream().filter(net -> net.is("bus"))).hasSize(2);
    assertThat(picture.styled("value")).isEmpty();
  }

  @Test
  void portsLampsAndRegistersShowTheirValues() {
    Picture picture = draw(whole, "a=1", "b=1", "d=0110", "clk=C");
    assertThat(titled(picture, "the Pin 'y' at (320,60)").texts("value")).containsExactly("1");
    assertThat(picture.styled("led").get(0).is("v1")).isTrue();
    assertThat(titled(picture, "n").is("v0")).isTrue();
    assertThat(picture.styled("stored").get(0).texts("value")).containsExactly("0110");
    assertThat(picture.having("data-input").stream().map(pad -> pad.texts("value").get(0)))
        .containsExactly("1", "1", "0", "1", "1", "0", "0");
    assertThat(draw(whole, "a=0", "b=0", "d=0").styled("led").get(0).is("v0")).isTrue();
    assertThat(titled(draw(whole, "a=0", "b=0", "d=0"), "t").is("vz")).isTrue();
  }

  /** The usual codes of a seven-segment display, with segment a as the lowest bit. */
  @Test
  void aHexDisplayLightsEachDigit() {
    int[] codes = {
      0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71
    };
    for (int digit = 0; digit < codes.length; digit++) {
      String setting = "d=0x" + Integer.toHexString(digit);
      List<Picture> segments = draw(whole, setting, "clk=C").having("data-digits");
      int lit = IntStream.range(0, 7).map(i -> segments.get(i).is("lit") ? 1 << i : 0).sum();
      assertThat(lit).as(setting).isEqualTo(codes[digit]);
    }
    assertThat(draw(whole, "d=xxxx", "clk=C").styled("lit")).isEmpty();
  }

  @Test
  void theCriticalPathLeavesOutTheBranchesThatItDoesNotTake() {
    Picture picture = plain(request(true, false));
    assertThat(picture.styled("route").get(0).get("d"))
        .contains("M240 96 272 96", "M272 96 320 96", "M416 96 464 96")
        .as("the branch to the tunnel")
        .doesNotContain("272 160");
    assertThat(picture.styled("critical").stream().map(one -> one.get("class")))
        .containsExactly("route critical", "cell critical", "part critical");
  }

  @Test
  void onlyAWholeModuleIsShownAsDrawn() {
    Scope flip = DrawRequest.part(netlist, "flip");
    Optional<String> all = Optional.empty();
    assertThat(
            Stream.of(
                    whole,
                    new DrawRequest(netlist, flip, false, all, false, false, List.of()),
                    request(false, true),
                    new DrawRequest(netlist, netlist.root(), true, all, false, false, List.of()),
                    new DrawRequest(
                        netlist, netlist.root(), false, Optional.of("y"), false, false, List.of()))
                .map(request -> plain(request).is("gatelab-authored")))
        .containsExactly(true, true, false, false, false);
  }

  @Test
  void aMarkFramesItsSymbolOrThePartThatHoldsIt() {
    Mark nand = Mark.at(new Position(DrawnExample.FILE, DrawnExample.NAND.line(), 0), "use <AND>");
    Mark inner = Mark.at(DrawnExample.NOT_IN_FLIP, "inside");
    Mark nowhere = Mark.at(new Position("other.circ", DrawnExample.NAND.line(), 1), "elsewhere");
    DrawRequest.Drawing drawing =
        whole.withMarks(List.of(nowhere, nand, inner)).run(Budget.UNLIMITED);
    Picture picture = Picture.of(drawing.svg());
    assertThat(drawing.marks()).containsExactly(nand, inner);
    assertThat(frames(picture)).containsExactly("138,50", "314,58");
    assertThat(picture.texts("legend")).containsExactly("1use <AND>", "2inside");

    DrawRequest opened = whole.withMarks(List.of(nand, inner)).openedAt(inner);
    assertThat(opened.scope().name()).isEqualTo("flip");
    assertThat(frames(plain(opened))).containsExactly("122,42");
    assertThat(opened.openedAt(nand).scope()).isSameAs(netlist.root());
    assertThat(opened.openedAt(nowhere).scope()).isSameAs(opened.scope());
  }

  @Test
  void aFlatCellIsMarkedLikeItsPlace() {
    Mark cell = Mark.onCell(netlist.driver(netlist.findNet("y").orElseThrow()), "");
    DrawRequest marked = whole.withMarks(List.of(cell));
    assertThat(frames(plain(marked))).containsExactly("314,58");
    assertThat(frames(plain(marked.openedAt(cell)))).containsExactly("122,42");
    assertThat(plain(marked).styled("badge")).isEmpty();
  }

  @Test
  void anAutomaticLayoutTakesMarksToo() {
    List<Mark> marks =
        List.of(Mark.at(DrawnExample.NAND, "one"), Mark.at(DrawnExample.FLIP, "two"));
    Picture picture = plain(request(false, true).withMarks(marks));
    Picture box = picture.styled("part").get(0).styled("body").get(0);
    assertThat(frames(picture)).hasSize(2);
    assertThat(picture.styled("marked").get(1).number("x")).isEqualTo(box.number("x") - 6);
  }

  private static Netlist drawn(
      ModuleBuilder builder, int grid, List<Symbol> symbols, List<Segment> wires) {
    builder.drawnAs(new AuthorDrawing(grid, symbols, wires));
    return builder.build();
  }

  @Test
  void aDrawingMayBeLargerThanAnyLayout() {
    ModuleBuilder builder = new ModuleBuilder("chain");
    int net = builder.input("a", Position.NONE);
    List<Symbol> symbols = new ArrayList<>();
    for (int i = 0; i < 3 * Sheet.MAX_SYMBOLS; i++) {
      int out = builder.net("n" + i);
      builder.gate(CellType.BUF, out, net);
      net = out;
      Appearance look =
          new Appearance(SymbolShape.BUFFER, new Bounds(20 * i, 0, 20 * i + 20, 20), Facing.EAST);
      symbols.add(
          new Symbol(
              "Buffer",
              new Coordinates(0, 0),
              look,
              List.of(),
              List.of(i),
              Symbol.NO_PART,
              Position.NONE));
    }
    Picture picture = plain(new DrawRequest(drawn(builder, 20, symbols, List.of())));
    assertThat(picture.styled("cell")).hasSize(3 * Sheet.MAX_SYMBOLS);
  }

  @Test
  void aPortWithoutRoomForItsBitsShowsHexadecimal() {
    for (int wireAt : new int[] {-100, -45}) {
      ModuleBuilder builder = new ModuleBuilder("tight");
      List<Integer> bus = Arrays.stream(builder.input("a", 7, 0, Position.NONE)).boxed().toList();
      Pin pin = new Pin("", new Coordinates(0, 0), PinMark.NONE, bus);
      Appearance look = new Appearance(SymbolShape.INPUT, new Bounds(-30, -15, 0, 15), Facing.EAST);
      Symbol port =
          new Symbol("In", pin.at(), look, List.of(pin), List.of(), Symbol.NO_PART, Position.NONE);
      Segment wire =
          new Segment(new Coordinates(wireAt, -40), new Coordinates(wireAt, 40), List.of());
      Picture picture =
          draw(new DrawRequest(drawn(builder, 20, List.of(port), List.of(wire))), "a=0x5c");
      assertThat(String.join("", picture.texts("value")))
          .isEqualTo(wireAt == -45 ? "0x5c" : "01011100");
    }
  }

  /** Readers pass on whatever a file says, so any shape may have any body and any pins. */
  @Test
  void anySymbolGivesAWellFormedPicture() {
    Random random = new Random(15);
    for (int round = 0; round < 300; round++) {
      ModuleBuilder builder = new ModuleBuilder("any");
      List<Integer> bus = Arrays.stream(builder.input("a", 11, 0, Position.NONE)).boxed().toList();
      int reach = round % 10 == 0 ? (int) Limit.COORDINATE.max() : 1 + random.nextInt(60);
      Supplier<Coordinates> point =
          () -> new Coordinates(random.nextInt(reach), random.nextInt(reach));
      Supplier<List<Integer>> nets = () -> bus.subList(random.nextInt(13), 12);
      Supplier<Facing> way = () -> Facing.EAST.turned(random.nextInt(4));
      List<Symbol> symbols = new ArrayList<>();
      for (SymbolShape shape : SymbolShape.values()) {
        List<Pin> pins =
            Stream.generate(
                    () ->
                        new Pin(
                            "\"<",
                            point.get(),
                            List.of(PinMark.values()).get(random.nextInt(4)),
                            nets.get()))
                .limit(random.nextInt(4))
                .toList();
        Appearance look =
            new Appearance(shape, Bounds.between(point.get(), point.get()), way.get())
                .withCaption("</text>\0")
                .withLabel("&\n", way.get());
        symbols.add(
            new Symbol("<", point.get(), look, pins, List.of(), Symbol.NO_PART, Position.NONE));
      }
      List<Segment> wires = List.of(new Segment(point.get(), point.get(), nets.get()));
      Picture picture =
          draw(new DrawRequest(drawn(builder, 1 + random.nextInt(20), symbols, wires)), "a=0xa5c");
      assertThat(Math.min(picture.number("width"), picture.number("height"))).isPositive();
      assertThat(picture.tagged("rect"))
          .allMatch(box -> box.number("width") >= 0 && box.number("height") >= 0);
    }
  }
}
