package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Item.GenerateBlock;
import org.gatelab.internal.format.verilog.Item.GenerateChoice;
import org.gatelab.internal.format.verilog.Item.GenerateLoop;
import org.gatelab.internal.format.verilog.Symbols.Placed;
import org.gatelab.internal.netlist.Netlist;

/**
 * Declares all the scopes of a module, and lists its items with each generate construct unrolled.
 */
final class GenerateExpander {
  /** What an item or a block costs in an {@link UnrollBudget}. */
  static final int COST = 100;

  private final List<Placed> items = new ArrayList<>();
  private boolean sound = true;

  /** The module's own scope, and its items in the order of the text. */
  record Expanded(Symbols root, List<Placed> items) {}

  private GenerateExpander() {}

  /** Gives nothing if an error has been recorded. */
  static Optional<Expanded> expand(ModuleContext context, Map<String, Constant> overrides) {
    ParsedModule module = context.module;
    Symbols file = new Symbols(context);
    Symbols root = file.inner("");
    if (!Declarations.declare(module.outside, List.of(), Map.of(), file)
        || !Declarations.declare(module.body, module.ports, overrides, root)) {
      return Optional.empty();
    }
    GenerateExpander expander = new GenerateExpander();
    expander.addAll(module.body, root);
    return expander.sound ? Optional.of(new Expanded(root, expander.items)) : Optional.empty();
  }

  private void addAll(Body body, Symbols scope) {
    int[] constructs = {0};
    boolean added =
        VerilogError.reportEach(
            body.items,
            item -> {
              if (item instanceof GenerateBlock
                  || item instanceof GenerateChoice
                  || item instanceof GenerateLoop) {
                construct(item, "genblk" + ++constructs[0], scope);
              } else {
                items.add(new Placed(item, scope));
              }
            },
            scope.diagnostics);
    sound &= added;
  }

  /** A block without a label gets the name {@code unnamed}. */
  private void construct(Item item, String unnamed, Symbols scope) {
    if (item instanceof GenerateLoop loop) {
      scope.context.work.unrolling(() -> unroll(loop, unnamed, scope));
    } else if (item instanceof GenerateChoice choice) {
      int arm = 0;
      while (arm < choice.conditions().size() && !holds(choice.conditions().get(arm), scope)) {
        arm++;
      }
      if (arm < choice.blocks().size()) {
        construct(choice.blocks().get(arm), unnamed, scope);
      }
    } else if (item instanceof GenerateBlock block) {
      String name = block.label().isEmpty() ? unnamed : block.label();
      enter(block, name, scope.inner(name), scope);
    }
  }

  private static boolean holds(Expression condition, Symbols scope) {
    if (!ConstantProbe.isFixed(condition, scope)) {
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          condition.at(),
          "outside an always block, 'if', 'case' and 'for' can only test parameters",
          "put it inside always @(*), or write: assign y = s ? a : b;");
    }
    return scope.constantEvaluator().truth(condition) == Netlist.ONE;
  }

  private void unroll(GenerateLoop loop, String unnamed, Symbols scope) {
    GenerateBlock block = loop.block();
    int[] value = scope.constantEvaluator().assigned(loop.start(), Literals.INTEGER_WIDTH);
    for (long pass = 1; sound; pass++) {
      Constant index = new Constant(value, true);
      String name =
          (block.label().isEmpty() ? unnamed : block.label()) + "[" + index.clamped() + "]";
      Symbols inner = scope.inner(name);
      Declarations.declareConstant(
          loop.variable(), Symbol.Shape.vector(value.length), index, inner);
      if (!holds(loop.condition(), inner)) {
        return;
      }
      Limit.LOOP_PASSES.check(pass, loop.variable().at());
      value = inner.constantEvaluator().assigned(loop.next(), value.length);
      enter(block, name, inner, scope);
    }
  }

  private void enter(GenerateBlock block, String name, Symbols inner, Symbols outer) {
    if (outer.blocks.putIfAbsent(name, inner) != null) {
      throw new VerilogError(
          DiagnosticCode.DECLARED_TWICE,
          block.at(),
          "there are two blocks " + Text.quoted(name),
          "give each block a label of its own, and let a loop's variable change");
    }
    inner.context.work.spend((1L + block.body().items.size()) * COST, block.at());
    if (Declarations.declare(block.body(), List.of(), Map.of(), inner)) {
      addAll(block.body(), inner);
    } else {
      sound = false;
    }
  }
}
