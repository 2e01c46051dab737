package org.gatelab.internal.components;

import static org.gatelab.internal.components.Rig.request;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Port;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each component without state against Java's arithmetic: all inputs if few, and else seeded ones.
 */
class CombinationalComponentsTest {
  private static final int MAX_EXHAUSTIVE = 13;
  private static final int SAMPLES = 400;

  private static void check(ComponentRequest whole, UnaryOperator<Map<String, Long>> model) {
    for (ComponentRequest request : Rig.variants(whole)) {
      Rig rig = new Rig(request);
      boolean every = rig.netlist.inputBits() <= MAX_EXHAUSTIVE;
      Random random = new Random(rig.netlist.inputBits());
      for (long n = 0; n < (every ? 1 << rig.netlist.inputBits() : SAMPLES); n++) {
        Map<String, Long> in = new HashMap<>(Map.of("en", 1L, "cin", 0L, "bin", 0L));
        long previous = 0;
        for (Port port : rig.netlist.inputs()) {
          previous = every ? n >> port.offset() : telling(random, previous, port.width());
          in.put(port.name(), previous & mask(port.width()));
        }
        rig.run(in);
        rig.expect(model.apply(in), in);
      }
    }
  }

  /** Plain random words would almost never be equal, small or extreme, or send a carry far. */
  private static long telling(Random random, long previous, int bits) {
    long bit = 1L << random.nextInt(bits);
    return switch (random.nextInt(10)) {
      case 0 -> previous;
      case 1 -> previous ^ bit;
      case 2 -> ~previous ^ bit;
      case 3 -> random.nextInt(3) - 1;
      case 4 -> 1L << (bits - 1);
      case 5 -> random.nextLong() & (bit - 1);
      default -> random.nextLong();
    };
  }

  private static long mask(int bits) {
    return -1L >>> (Long.SIZE - bits);
  }

  private static long value(long word, int bits, boolean signed) {
    return signed ? word << (Long.SIZE - bits) >> (Long.SIZE - bits) : word;
  }

  private static long of(boolean truth) {
    return truth ? 1 : 0;
  }

  private static Map<String, Long> sum(Map<String, Long> in, int bits) {
    long total = in.get("a") + in.get("b") + in.get("cin");
    return Map.of("sum", total, "cout", total >> bits);
  }

  @Test
  void theOneBitAddersAdd() {
    check(request(Component.HALF_ADDER), in -> sum(in, 1));
    check(request(Component.FULL_ADDER), in -> sum(in, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 9, 17, 21, 32})
  void addersAndSubtractorsOfEveryStyle(int bits) {
    for (String style : AdderStyle.labels()) {
      check(request(Component.ADDER, "bits", bits, "style", style), in -> sum(in, bits));
      check(
          request(Component.SUBTRACTOR, "bits", bits, "style", style),
          in -> {
            long difference = in.get("a") - in.get("b") - in.get("bin");
            return Map.of("diff", difference, "bout", of(difference < 0));
          });
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 17, 32})
  void comparators(int bits) {
    for (boolean signed : List.of(false, true)) {
      check(
          request(Component.COMPARATOR, "bits", bits, "signed", signed),
          in -> {
            long a = value(in.get("a"), bits, signed);
            long b = value(in.get("b"), bits, signed);
            return Map.of("lt", of(a < b), "eq", of(a == b), "gt", of(a > b));
          });
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 32})
  void multipliersWholeAndCutShort(int bits) {
    int[] widths = bits < 32 ? IntStream.rangeClosed(1, 2 * bits).toArray() : new int[] {32, 64};
    for (boolean signed : List.of(false, true)) {
      for (int width : widths) {
        check(
            request(Component.MULTIPLIER, "bits", bits, "signed", signed, "productBits", width),
            in ->
                Map.of(
                    "product",
                    value(in.get("a"), bits, signed) * value(in.get("b"), bits, signed)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 32})
  void dividersRoundTowardsZeroAndDefineDivisionByZero(int bits) {
    for (boolean signed : List.of(false, true)) {
      check(
          request(Component.DIVIDER, "bits", bits, "signed", signed),
          in -> {
            long a = value(in.get("a"), bits, signed);
            long b = value(in.get("b"), bits, signed);
            return Map.of("quotient", b == 0 ? -1 : a / b, "remainder", b == 0 ? a : a % b);
          });
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,1", "1,3", "2,1", "3,2", "3,5", "4,2", "4,4", "5,1", "6,4", "8,3", "32,5", "32,32"
  })
  void shifters(int bits, int amountBits) {
    for (String direction : List.of("left", "right")) {
      for (String mode : List.of("logical", "arithmetic", "rotate")) {
        boolean left = direction.equals("left");
        check(
            request(
                Component.SHIFTER,
                "bits",
                bits,
                "amountBits",
                amountBits,
                "direction",
                direction,
                "mode",
                mode),
            in -> {
              long d = in.get("d");
              if (mode.equals("rotate")) {
                long up = Math.floorMod(left ? in.get("amount") : -in.get("amount"), bits);
                return Map.of("y", d << up | d >> (bits - up));
              }
              long by = Math.min(bits, in.get("amount"));
              return Map.of("y", left ? d << by : value(d, bits, mode.equals("arithmetic")) >> by);
            });
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1,2", "1,3", "2,1", "2,2", "3,1", "32,1", "32,3"})
  void multiplexersAndDemultiplexers(int bits, int selectBits) {
    check(
        request(Component.MUX, "bits", bits, "selectBits", selectBits),
        in -> Map.of("y", in.get("d" + in.get("s"))));
    check(
        request(Component.DEMUX, "bits", bits, "selectBits", selectBits),
        in -> {
          Map<String, Long> out = new HashMap<>();
          for (long way = 0; way < 1 << selectBits; way++) {
            out.put("y" + way, way == in.get("s") ? in.get("d") : 0L);
          }
          return out;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void decoders(int selectBits) {
    check(
        request(Component.DECODER, "selectBits", selectBits),
        in -> Map.of("y", in.get("en") << in.get("s")));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 10, 32})
  void priorityEncoders(int bits) {
    check(
        request(Component.PRIORITY_ENCODER, "bits", bits),
        in -> {
          long d = in.get("d") * in.get("en");
          return Map.of("y", d == 0 ? 0 : 63L - Long.numberOfLeadingZeros(d), "valid", of(d != 0));
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 32})
  void grayConverters(int bits) {
    check(
        request(Component.BINARY_TO_GRAY, "bits", bits),
        in -> Map.of("g", in.get("b") ^ in.get("b") >> 1));
    for (Component decoder : List.of(Component.GRAY_TO_BINARY, Component.GRAY_TO_BINARY_TREE)) {
      check(
          request(decoder, "bits", bits),
          in -> {
            long binary = 0;
            for (long rest = in.get("g"); rest != 0; rest >>= 1) {
              binary ^= rest;
            }
            return Map.of("b", binary);
          });
    }
  }
}
