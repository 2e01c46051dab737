package org.gatelab.internal.components;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.FlatSize;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.Netlist;

/**
 * Generates the modules of components for one load. Equal requests share one module, whose gates
 * have the position of the first part that asked for it. Not thread-safe.
 */
public final class ComponentLibrary {
  private final int defaultDelay;
  private final Map<Object, DesignModule> modules = new HashMap<>();

  /** The cells of all that readers have asked for, so that a short file cannot ask without end. */
  private final FlatSize asked = new FlatSize();

  /** A library whose gates take {@code defaultDelay} steps, unless a request has its own delay. */
  public ComponentLibrary(int defaultDelay) {
    this.defaultDelay = defaultDelay;
  }

  /** A component that is no memory, as a circuit by itself. */
  public static Netlist circuit(ComponentRequest request) {
    return new Design(new ComponentLibrary(1).module(request, Position.NONE))
        .lower(new Diagnostics());
  }

  /**
   * The module for a part at {@code at}, with the ports of {@link ComponentRequest#ports}. A memory
   * has no data.
   */
  public DesignModule module(ComponentRequest request, Position at) {
    int known = modules.size();
    DesignModule module = generate(request.withDefaultDelay(defaultDelay), at);
    if (modules.size() > known) {
      asked.addPart(module, at);
    }
    return module;
  }

  /**
   * The module for a ROM or a RAM that starts with {@code data}, which must not change any more.
   */
  public DesignModule memory(ComponentRequest request, MemoryImage data, Position at) {
    if (!request.component().isMemory()) {
      throw new IllegalArgumentException(request + " is no memory");
    }
    ComponentRequest timed = request.withDefaultDelay(defaultDelay);
    return shared(List.of(timed, data), () -> memoryModule(timed, data, at));
  }

  private static DesignModule memoryModule(
      ComponentRequest request, MemoryImage data, Position at) {
    boolean writable = request.component() == Component.RAM;
    return new Memory(
            request.bits(),
            request.addressBits(),
            writable,
            request.isFalling(),
            request.delay(),
            data)
        .module(request.spec(), at);
  }

  /** The module for a request whose delay is settled. */
  DesignModule generate(ComponentRequest request, Position at) {
    return shared(request, () -> build(request, at));
  }

  /** The module that is known by {@code key}. Making it may ask for further modules. */
  DesignModule shared(Object key, Supplier<DesignModule> maker) {
    DesignModule module = modules.get(key);
    if (module == null) {
      module = maker.get();
      modules.put(key, module);
    }
    return module;
  }

  private DesignModule build(ComponentRequest request, Position at) {
    if (request.component().isMemory()) {
      return memoryModule(request, request.blankContents(), at);
    }
    BiConsumer<Sketch, ComponentRequest> generator =
        switch (request.component()) {
          case JK -> Storage::jk;
          case T -> Storage::toggle;
          case SR -> Storage::sr;
          case LATCH -> Storage::latch;
          case REGISTER -> Storage::register;
          case COUNTER -> Storage::counter;
          case SHIFT_REGISTER -> Storage::shiftRegister;
          case MUX -> Selectors::multiplexer;
          case DEMUX -> Selectors::demultiplexer;
          case DECODER -> Selectors::decoder;
          case PRIORITY_ENCODER -> Selectors::priorityEncoder;
          case SHIFTER -> Selectors::shifter;
          case HALF_ADDER, FULL_ADDER -> Adders::oneBit;
          case ADDER -> Adders::adder;
          case SUBTRACTOR -> Adders::subtractor;
          case COMPARATOR -> ArithmeticArrays::comparator;
          case MULTIPLIER -> ArithmeticArrays::multiplier;
          case DIVIDER -> ArithmeticArrays::divider;
          case BINARY_TO_GRAY,
              GRAY_TO_BINARY,
              GRAY_TO_BINARY_TREE,
              PIPELINE,
              PIPELINE_RIPPLE,
              DIRECT_MINTERM,
              DIRECT_REFLECTED ->
              GrayParts::copy;
          case ROM, RAM -> throw new IllegalArgumentException("a memory has no gates");
        };
    Sketch sketch = Sketch.of(this, request, at);
    generator.accept(sketch, request);
    return sketch.define();
  }
}
