package org.gatelab.internal.format.verilog;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.CaseLabels.Label;
import org.gatelab.internal.format.verilog.PlannedVariables.Bit;
import org.gatelab.internal.format.verilog.PlannedVariables.Slot;
import org.gatelab.internal.format.verilog.Statement.Case;
import org.gatelab.internal.format.verilog.Statement.CaseArm;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/**
 * Plans the gates of one {@code case}. Each arm gets a <em>hit</em>, which is 1 just when it runs,
 * so a bit is a sum of products of hits. A word that mostly passes nets on is a multiplexer.
 */
final class CaseLogic {
  /** The widest subject for which a multiplexer component is considered. */
  private static final int MAX_MUX_SELECT = 6;

  private record Arm(int hit, List<Label> labels, Statement body) {}

  private final Case choice;
  private final Evaluator evaluator;
  private final PlannedVariables variables;
  private final PlannedOperators operators;
  private final CaseLabels labels;

  /** The places of the subject's bits that are not constant. */
  private final int[] free;

  private final List<Arm> arms = new ArrayList<>();
  private final List<Map<Slot, Bit>> changes = new ArrayList<>();

  /** What runs if no arm does, and what that changes. */
  private Statement otherwise;

  private Map<Slot, Bit> usual = Map.of();

  CaseLogic(Case choice, Evaluator evaluator, PlannedVariables variables) {
    this.choice = choice;
    this.evaluator = evaluator;
    this.variables = variables;
    operators = variables.operators;
    labels = new CaseLabels(choice, evaluator);
    int[] subject = labels.subject;
    free =
        IntStream.range(0, subject.length).filter(i -> !FourState.isConstant(subject[i])).toArray();
    otherwise = choice.otherwise();
  }

  /** {@code runner} runs the statement of an arm. */
  void build(Consumer<Statement> runner) {
    findArms();
    arms.forEach(arm -> changes.add(variables.branch(() -> runner.accept(arm.body()))));
    usual = variables.branch(() -> runner.accept(otherwise));
    operators.plan.moveTo(choice.keyword().at());
    Map<Slot, List<Slot>> words = new LinkedHashMap<>();
    Stream.concat(changes.stream(), Stream.of(usual))
        .flatMap(changed -> changed.keySet().stream())
        .distinct()
        .forEach(slot -> words.computeIfAbsent(wordOf(slot), first -> new ArrayList<>()).add(slot));
    Map<Slot, Bit> merged = new LinkedHashMap<>();
    for (List<Slot> word : words.values()) {
      evaluator.symbols.context.work.spend((long) word.size() * arms.size(), choice.keyword().at());
      word.sort(Comparator.comparingInt(Slot::place));
      Optional<int[]> muxed = multiplexed(word);
      for (int i = 0; i < word.size(); i++) {
        Slot slot = word.get(i);
        int data = muxed.isPresent() ? muxed.get()[i] : merged(slot, Bit::data);
        merged.put(slot, new Bit(data, merged(slot, Bit::assigned)));
      }
    }
    variables.apply(merged);
  }

  private static Slot wordOf(Slot slot) {
    Symbol.Shape shape = slot.symbol().shape;
    return new Slot(slot.symbol(), slot.place() / shape.width(shape.unpacked()), slot.deferred());
  }

  /** An arm loses to each earlier label that can fit at the same time. */
  private void findArms() {
    List<Label> earlier = new ArrayList<>();
    BigInteger covered = BigInteger.ZERO;
    for (CaseArm arm : choice.arms()) {
      List<Label> own = new ArrayList<>();
      Set<Integer> rivals = new LinkedHashSet<>();
      for (Expression written : arm.labels()) {
        Label label = labels.compare(written);
        if (label.match() == Netlist.ZERO) {
          warnIfDecimal(written);
          continue;
        }
        evaluator.symbols.context.work.spendAnywhere(earlier.size() / Long.SIZE, written.at());
        List<Label> overlapping = earlier.stream().filter(label::overlaps).toList();
        overlapping.forEach(other -> rivals.add(other.match()));
        if (overlapping.isEmpty() && own.stream().noneMatch(label::overlaps)) {
          covered = covered.add(valuesOf(label));
        }
        own.add(label);
      }
      int any = or(own.stream().map(Label::match).toList());
      if (any == Netlist.ONE || covered.equals(BigInteger.ONE.shiftLeft(free.length))) {
        otherwise = arm.body();
        return;
      } else if (any != Netlist.ZERO) {
        int hit = operators.gate(CellType.AND, any, operators.not(or(rivals)));
        arms.add(new Arm(hit, own, arm.body()));
        earlier.addAll(own);
      }
    }
  }

  /** How many values of the subject's nets are sure to fit a label. */
  private BigInteger valuesOf(Label label) {
    return FourState.isConstant(label.bits())
        ? BigInteger.ONE.shiftLeft(
            (int) Arrays.stream(free).filter(i -> label.bits()[i] == FourState.Z).count())
        : BigInteger.ZERO;
  }

  /** For the label 10 where the subject has two bits, which was meant as 2'b10. */
  private void warnIfDecimal(Expression label) {
    int width = ExpressionType.of(choice.subject(), evaluator.symbols).width();
    if (label instanceof Expression.Literal number && number.value().bitLength() > width) {
      evaluator.symbols.diagnostics.warning(
          DiagnosticCode.NEVER_MATCHES,
          label.at(),
          "this is " + number.value() + ", which " + Text.count(width, "bit") + " can never match",
          "a number without a base is decimal; binary is written as in 2'b10");
    }
  }

  private int or(Collection<Integer> values) {
    return operators.gate(CellType.OR, values.stream().mapToInt(Integer::intValue).toArray());
  }

  private Bit after(Map<Slot, Bit> changed, Slot slot) {
    Bit bit = changed.get(slot);
    return bit != null ? bit : variables.get(slot);
  }

  /** One product for each value that differs from the usual one. */
  private int merged(Slot slot, ToIntFunction<Bit> part) {
    int base = part.applyAsInt(after(usual, slot));
    Map<Integer, List<Integer>> hitsByValue = new LinkedHashMap<>();
    for (int arm = 0; arm < arms.size(); arm++) {
      int value = part.applyAsInt(after(changes.get(arm), slot));
      if (value != base && value != PlannedVariables.UNSET) {
        hitsByValue.computeIfAbsent(value, first -> new ArrayList<>()).add(arms.get(arm).hit());
      }
    }
    if (hitsByValue.size() < 2
        || PlannedOperators.floats(base)
        || hitsByValue.keySet().stream().anyMatch(PlannedOperators::floats)) {
      int result = base;
      for (Map.Entry<Integer, List<Integer>> entry : hitsByValue.entrySet()) {
        result = variables.chooseData(or(entry.getValue()), entry.getKey(), result);
      }
      return result;
    }
    List<Integer> products = new ArrayList<>();
    hitsByValue.forEach(
        (value, hits) -> products.add(operators.gate(CellType.AND, or(hits), value)));
    if (base != PlannedVariables.UNSET) {
      int any = or(hitsByValue.values().stream().flatMap(List::stream).toList());
      products.add(operators.gate(CellType.AND, operators.not(any), base));
    }
    return or(products);
  }

  /** The word from a multiplexer, if most values of the subject choose nets of their own for it. */
  private Optional<int[]> multiplexed(List<Slot> word) {
    if (free.length == 0
        || free.length > MAX_MUX_SELECT
        || !arms.stream()
            .flatMap(arm -> arm.labels().stream())
            .allMatch(label -> FourState.isConstant(label.bits()))) {
      return Optional.empty();
    }
    int[][] ways = new int[1 << free.length][];
    Set<IntBuffer> different = new HashSet<>();
    for (int way = 0; way < ways.length; way++) {
      Map<Slot, Bit> changed = changesAt(way);
      ways[way] = word.stream().mapToInt(slot -> after(changed, slot).data()).toArray();
      if (Arrays.stream(ways[way]).anyMatch(bit -> bit <= PlannedVariables.UNSET)) {
        return Optional.empty();
      } else if (!FourState.isConstant(ways[way])) {
        different.add(IntBuffer.wrap(ways[way]));
      }
    }
    int[] select = operators.operand(Arrays.stream(free).map(i -> labels.subject[i]).toArray());
    return different.size() > ways.length / 2
        ? Optional.of(operators.mux(select, ways))
        : Optional.empty();
  }

  /** What is changed when the subject's nets spell this number. */
  private Map<Slot, Bit> changesAt(int number) {
    int[] bits = FourState.filled(FourState.Z, labels.subject.length);
    for (int i = 0; i < free.length; i++) {
      bits[free[i]] = number >> i & 1;
    }
    Label value = new Label(bits, Netlist.ONE);
    for (int arm = 0; arm < arms.size(); arm++) {
      if (arms.get(arm).labels().stream().anyMatch(value::overlaps)) {
        return changes.get(arm);
      }
    }
    return usual;
  }
}
