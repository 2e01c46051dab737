package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.InitialValues.WireInit;
import org.gatelab.internal.format.verilog.Item.Instance;
import org.gatelab.internal.format.verilog.Symbols.Placed;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.FlatSize;
import org.gatelab.internal.netlist.Language;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.TimeScale;

/** Builds one module for one choice of its parameters. */
final class Elaborator {
  private final VerilogFile file;
  private final ModuleVariant variant;
  private final ParsedModule module;
  private final ModuleContext context;
  private final Diagnostics diagnostics;
  private final ModuleBuilder builder;
  private final Delays delays;
  private final List<Placed> items = new ArrayList<>();
  private final Aliases aliases;
  private final InitialValues initial;
  private final ContinuousDrivers drivers;
  private final List<FloatingPaths.Step> steps = new ArrayList<>();
  private final List<AlwaysBlock> blocks = new ArrayList<>();

  private Elaborator(
      VerilogFile file, ModuleVariant variant, Map<Position, ArrayMemory.Form> arrayForms) {
    this.file = file;
    this.variant = variant;
    module = variant.module();
    context =
        new ModuleContext(
            module,
            file.lookup,
            file.work,
            at -> arrayForms.getOrDefault(at, ArrayMemory.Form.ROM));
    diagnostics = context.diagnostics;
    builder = context.builder;
    builder.writtenIn(Language.VERILOG);
    file.included.forEach(builder::usesFile);
    Map<String, String> remarks = module.keyword.remarks();
    builder.describe(remarks.getOrDefault(VerilogRemarks.DESCRIPTION, ""));
    variant.stepUnit().ifPresent(exponent -> builder.timeScale(new TimeScale(exponent)));
    boolean instant = "0".equals(remarks.get(VerilogRemarks.DEFAULT_DELAY));
    delays = new Delays(instant ? 0 : file.lookup.defaultDelay(), variant.timeScale());
    aliases = new Aliases(items, diagnostics);
    initial = new InitialValues(context, aliases);
    drivers = new ContinuousDrivers(delays, initial, steps);
  }

  /** The module, unless an error has been recorded, in it or before. */
  static Optional<BuiltModule> build(VerilogFile file, ModuleVariant variant) {
    Map<Map<Integer, WireInit>, Optional<DesignModule>> known = new HashMap<>();
    BuiltModule.Redefiner redefiner =
        inits -> known.computeIfAbsent(inits, same -> define(file, variant, inits));
    return define(file, variant, Map.of())
        .map(plain -> BuiltModule.of(plain, variant.module(), redefiner));
  }

  /** Starts again each time that an array turns out to need a more general form. */
  private static Optional<DesignModule> define(
      VerilogFile file, ModuleVariant variant, Map<Integer, WireInit> outputInits) {
    Map<Position, ArrayMemory.Form> arrayForms = new HashMap<>();
    while (true) {
      try {
        return new Elaborator(file, variant, arrayForms).define(outputInits);
      } catch (ArrayMemory.Misfit misfit) {
        arrayForms.put(misfit.array, misfit.form);
      }
    }
  }

  private Optional<DesignModule> define(Map<Integer, WireInit> outputInits) {
    module.mistakes.forEach(mistake -> mistake.reportTo(diagnostics));
    Optional<GenerateExpander.Expanded> expanded =
        module.mistakes.isEmpty()
            ? GenerateExpander.expand(context, variant.overrides())
            : Optional.empty();
    if (expanded.isEmpty()) {
      return Optional.empty();
    }
    builder.declaredOrder(
        listedOrder(VerilogRemarks.INPUT_ORDER, builder.inputNets()),
        listedOrder(VerilogRemarks.OUTPUT_ORDER, builder.outputNets()));
    module.warnings.forEach(diagnostics::add);
    module.skipped.forEach(word -> Refusals.noteSkipped(word.text(), word.at(), diagnostics));
    each(context.writePorts.joined(expanded.get().items()), this::list);
    FlatSize size = new FlatSize();
    each(
        items,
        placed ->
            new GateForecast(
                    placed.scope(), size, instance -> instantiate(instance, placed.scope()))
                .add(placed.item()));
    // The values in declarations are there before any initial block runs.
    for (boolean first : new boolean[] {true, false}) {
      each(
          items,
          placed -> {
            if (first == (placed.item() instanceof Item.Initial given && given.declares())) {
              initial.add(placed.item(), placed.scope());
            }
          });
    }
    expanded.get().root().byName.values().forEach(initial::makeConstant);
    if (!outputInits.isEmpty()) {
      noteOutputInits(outputInits, expanded.get().root());
    }
    each(items, placed -> add(placed.item(), placed.scope()));
    each(
        blocks.stream().filter(AlwaysBlock::waitsForReaders).toList(),
        block -> block.build(initial));
    if (!diagnostics.hasErrors()) {
      context.arrays.stream()
          .map(array -> array.memory)
          .filter(Objects::nonNull)
          .forEach(ArrayMemory::requireBuilt);
      each(blocks, AlwaysBlock::review);
      drivers.review();
      initial.finish();
    }
    if (diagnostics.hasErrors()) {
      return Optional.empty();
    }
    DesignModule defined = builder.define();
    file.floatingPaths.add(defined, steps);
    if (!context.registers.isEmpty()) {
      file.registers.put(defined, context.registers);
    }
    return Optional.of(defined);
  }

  private <T> void each(List<T> things, Consumer<T> work) {
    VerilogError.reportEach(things, work, diagnostics);
  }

  private void list(Placed placed) {
    Symbols scope = placed.scope();
    if (placed.item() instanceof Item.InstanceArray array) {
      for (Item one :
          InstanceArrays.expand(array, scope, instance -> instantiate(instance, scope))) {
        context.work.spendAnywhere(GenerateExpander.COST, array.range().left().at());
        items.add(new Placed(one, scope));
      }
    } else {
      items.add(placed);
    }
  }

  /** The nets of one side in the order that a remark gives; none if there is no remark. */
  private int[] listedOrder(String key, int[] nets) {
    String remark = module.keyword.remarks().get(key);
    if (remark == null) {
      return new int[0];
    }
    int[] places =
        Arrays.stream(remark.split(" ", -1))
            .mapToInt(word -> word.matches("[0-9]{1,9}") ? Integer.parseInt(word) : -1)
            .toArray();
    if (!Arrays.equals(
        Arrays.stream(places).sorted().toArray(), IntStream.range(0, nets.length).toArray())) {
      diagnostics.error(
          DiagnosticCode.WRONG_VALUE,
          module.name.at(),
          "the comment 'gatelab " + key + "' does not name each bit of these ports once",
          "remove the comment if you have changed the ports");
      return new int[0];
    }
    return Arrays.stream(places).map(place -> nets[place]).toArray();
  }

  private void noteOutputInits(Map<Integer, WireInit> outputInits, Symbols root) {
    int bit = 0;
    for (Body.Declaration declaration : module.body.declarations) {
      if (declaration.role().isDirection() && declaration.role() != Body.Role.INPUT) {
        Token name = declaration.name();
        Symbols.Span span = root.span(new Expression.Name(name.text(), name.at()));
        for (int net : BitVectors.reversed(root.nets(span, name.at()))) {
          WireInit init = outputInits.get(bit++);
          if (init != null) {
            initial.addWire(net, init);
          }
        }
      }
    }
  }

  private void add(Item item, Symbols scope) {
    if (item instanceof Item.Always always) {
      AlwaysBlock block = AlwaysBlock.of(always, scope, delays, aliases);
      blocks.add(block);
      if (!block.waitsForReaders()) {
        block.build(initial);
      }
    } else if (item instanceof Instance instance) {
      instantiate(instance, scope)
          .ifPresent(
              used ->
                  new Connections(instance, used, scope)
                      .build(delays.unwritten(), initial, new PassedValues(scope, steps)));
    } else {
      drivers.add(item, scope);
    }
  }

  private Optional<BuiltModule> instantiate(Instance instance, Symbols scope) {
    return file.instantiate(instance, scope, variant.stepUnit());
  }
}
