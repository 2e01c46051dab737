package org.gatelab.internal.components;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.ComponentSpec;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.Port;
import org.jspecify.annotations.Nullable;

/**
 * A component with parameters that have been checked, and the optional inputs that are left open.
 * It is immutable, and equal requests give the same module.
 */
public final class ComponentRequest {
  private final Component component;

  /** Only the values that differ from their defaults. */
  private final Map<String, Object> values;

  private final Set<String> open;

  ComponentRequest(Component component, Map<String, Object> values, Set<String> open) {
    this.component = component;
    this.values = Map.copyOf(values);
    this.open = Set.copyOf(open);
  }

  /**
   * Checks a user's parameters. The request has all its optional inputs. A memory's {@code data} is
   * the caller's to read, and is passed over here.
   *
   * @return empty if {@code diagnostics} has been given an error
   * @throws InputException if the component would be past a {@link Limit}
   */
  public static Optional<ComponentRequest> check(
      Component component,
      List<ComponentArgument> arguments,
      Position at,
      Diagnostics diagnostics) {
    return new ArgumentCheck(component, diagnostics).run(arguments, at);
  }

  /** The same for parameters that have one position. Any mistake is an {@link InputException}. */
  public static ComponentRequest of(Component component, Map<String, ?> parameters, Position at) {
    List<ComponentArgument> arguments = new ArrayList<>();
    new TreeMap<String, Object>(parameters)
        .forEach((name, value) -> arguments.add(new ComponentArgument(name, value, at)));
    Diagnostics diagnostics = new Diagnostics();
    Optional<ComponentRequest> request = check(component, arguments, at, diagnostics);
    diagnostics.throwIfErrors();
    return request.orElseThrow();
  }

  /** The request that a generated module answers, if it is a component. */
  public static Optional<ComponentRequest> of(DesignModule module) {
    Set<String> inputs = module.inputs().stream().map(Port::name).collect(Collectors.toSet());
    return module
        .component()
        .flatMap(
            spec ->
                Component.named(spec.kind())
                    .map(kind -> of(kind, spec.parameters(), module.position())))
        .map(request -> request.connecting(inputs::contains));
  }

  /** The same request with only those optional inputs whose names pass. The others are open. */
  public ComponentRequest connecting(Predicate<String> isConnected) {
    return new ComponentRequest(
        component,
        values,
        allPorts().stream()
            .filter(port -> port.optional() && !isConnected.test(port.name()))
            .map(ComponentPort::name)
            .collect(Collectors.toSet()));
  }

  public Component component() {
    return component;
  }

  /** The ports of its module, in their order: the inputs that are not open, then the outputs. */
  public List<ComponentPort> ports() {
    return allPorts().stream().filter(port -> !open.contains(port.name())).toList();
  }

  /** The same with the inputs that are left open. */
  public List<ComponentPort> allPorts() {
    return ComponentPorts.of(this);
  }

  /** The width of its words, which is 1 for a component without the parameter {@code bits}. */
  public int bits() {
    return (Integer) value(ComponentParameter.BITS).orElse(1);
  }

  /** The width of a memory's address. */
  public int addressBits() {
    return count(ComponentParameter.ADDRESS_BITS);
  }

  /** The style of an adder or a subtractor. */
  public AdderStyle style() {
    return Arrays.stream(AdderStyle.values())
        .filter(style -> is(ComponentParameter.STYLE, style.label()))
        .findFirst()
        .orElseThrow();
  }

  /** What a circuit file would say to ask for it. */
  public ComponentSpec spec() {
    Map<String, Object> ordered = new LinkedHashMap<>();
    for (ComponentParameter parameter : component.parameters()) {
      Object value = values.get(parameter.name());
      if (value != null) {
        ordered.put(parameter.name(), value);
      }
    }
    return new ComponentSpec(component.label(), Collections.unmodifiableMap(ordered));
  }

  /** The value that was given, or else this component's default if it has one. */
  Optional<Object> value(ComponentParameter parameter) {
    return Optional.ofNullable(values.get(parameter.name()))
        .or(
            () ->
                component.parameters().stream()
                    .filter(own -> own.name().equals(parameter.name()))
                    .findFirst()
                    .flatMap(ComponentParameter::usual));
  }

  int count(ComponentParameter parameter) {
    return (Integer) value(parameter).orElseThrow();
  }

  boolean is(ComponentParameter parameter, Object wanted) {
    return value(parameter).equals(Optional.of(wanted));
  }

  boolean isSigned() {
    return is(ComponentParameter.SIGNED, true);
  }

  boolean isAtomic() {
    return is(ComponentParameter.ATOMIC, true);
  }

  boolean isFalling() {
    return is(ComponentParameter.EDGE, "falling");
  }

  int amountBits() {
    return (Integer) value(ComponentParameter.AMOUNT_BITS).orElse(indexBits());
  }

  int productBits() {
    return (Integer) value(ComponentParameter.PRODUCT_BITS).orElse(2 * bits());
  }

  /** The width of a number that names one bit of a word. */
  int indexBits() {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(bits() - 1));
  }

  /** The word at power-up, or empty if it is unknown. */
  Optional<BigInteger> init() {
    return value(ComponentParameter.INIT)
        .filter(BigInteger.class::isInstance)
        .map(BigInteger.class::cast);
  }

  /** The words of a memory that has no data: each is its {@code init}. */
  public MemoryImage blankContents() {
    MemoryImage image = new MemoryImage(addressBits());
    long ones = init().orElse(BigInteger.ZERO).longValue();
    long unknowns = init().isPresent() ? 0 : -1L >>> (Long.SIZE - bits());
    int words = component == Component.RAM && (ones | unknowns) != 0 ? 1 << addressBits() : 0;
    if (words >> MemoryImage.PAGE_BITS > 0) {
      image.fillPages(0, words >> MemoryImage.PAGE_BITS, ones, unknowns);
    } else {
      IntStream.range(0, words).forEach(address -> image.set(address, ones, unknowns));
    }
    return image;
  }

  /** The steps of each gate. A request that names none takes 1. */
  int delay() {
    return (Integer) value(ComponentParameter.DELAY).orElse(1);
  }

  /** The same request with the load's delay, unless it has its own. A delay of 1 is not written. */
  ComponentRequest withDefaultDelay(int steps) {
    Map<String, Object> all = new HashMap<>(values);
    all.putIfAbsent(ComponentParameter.DELAY.name(), steps);
    all.remove(ComponentParameter.DELAY.name(), 1);
    return new ComponentRequest(component, all, open);
  }

  /** What its module says that it is. */
  String description() {
    return component.description()
        + (component == Component.ADDER ? " " + style().description() : "");
  }

  /** A name for its module, such as {@code adder_8_prefix}. */
  String moduleName() {
    StringBuilder name = new StringBuilder(component.label());
    if (component == Component.MUX || component == Component.DEMUX) {
      int ways = 1 << count(ComponentParameter.SELECT_BITS);
      name.append(component == Component.MUX ? "_" + ways + "_to_1" : "_1_to_" + ways);
      name.append(bits() > 1 ? "_x" + bits() : "");
    } else {
      component.width().ifPresent(width -> name.append('_').append(count(width)));
    }
    for (ComponentParameter parameter : component.parameters()) {
      Object value = values.get(parameter.name());
      if (value != null && parameter.type() == ComponentParameter.Type.CHOICE) {
        name.append('_').append(value);
      } else if (value != null && parameter.type() == ComponentParameter.Type.FLAG) {
        name.append('_').append(parameter.name());
      }
    }
    return name.toString().replace('-', '_');
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComponentRequest that
        && component == that.component
        && values.equals(that.values)
        && open.equals(that.open);
  }

  @Override
  public int hashCode() {
    return Objects.hash(component, values, open);
  }

  /** The request as {@code NAME:BITS}, with its further parameters. */
  @Override
  public String toString() {
    Map<String, Object> further = new LinkedHashMap<>(spec().parameters());
    component.width().ifPresent(width -> further.remove(width.name()));
    StringBuilder word = new StringBuilder(component.label());
    word.append(':').append(component.width().map(this::count).orElse(1));
    further.forEach((name, value) -> word.append(',').append(name).append('=').append(value));
    return word.toString();
  }
}
