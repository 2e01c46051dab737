package org.gatelab.internal.components;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;

/** Checks a user's parameters for one component, and reports each mistake with the choices. */
final class ArgumentCheck {
  private final Component component;
  private final Diagnostics diagnostics;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, ComponentArgument> given = new HashMap<>();
  private boolean failed;

  ArgumentCheck(Component component, Diagnostics diagnostics) {
    this.component = component;
    this.diagnostics = diagnostics;
  }

  /** A guess at what a misspelt word means, if there is one, and then all that it could be. */
  static String choices(String word, List<String> known, String lead) {
    String guess = Spelling.hint(word, known, "");
    return (guess.isEmpty() ? "" : guess + " ") + lead + Text.list(known, known.size());
  }

  Optional<ComponentRequest> run(List<ComponentArgument> arguments, Position at) {
    arguments.forEach(this::read);
    if (failed) {
      return Optional.empty();
    }
    ComponentRequest request = new ComponentRequest(component, values, Set.of());
    BigInteger states = BigInteger.ONE.shiftLeft(request.bits());
    requireWithin(ComponentParameter.INIT, 0, states.subtract(BigInteger.ONE), request);
    requireWithin(ComponentParameter.MODULUS, 2, states, request);
    requireWithin(
        ComponentParameter.PRODUCT_BITS, 1, BigInteger.valueOf(2L * request.bits()), request);
    if (failed) {
      return Optional.empty();
    }
    // The ranges keep every component within the other limits.
    Limit.PORT_BITS.check(request.ports().stream().mapToLong(ComponentPort::width).sum(), at);
    return Optional.of(request);
  }

  private void read(ComponentArgument argument) {
    Optional<ComponentParameter> known = component.parameter(argument.name());
    if (known.isEmpty()) {
      List<String> names = component.parameters().stream().map(ComponentParameter::name).toList();
      error(
          DiagnosticCode.UNKNOWN_KEY,
          argument.namePosition(),
          component.label() + " has no parameter " + Text.quoted(argument.name()),
          choices(argument.name(), names, "it takes "));
      return;
    }
    ComponentParameter parameter = known.get();
    Optional<?> value = parameter.read(argument.value());
    if (given.putIfAbsent(parameter.name(), argument) != null) {
      error(
          DiagnosticCode.DUPLICATE_KEY,
          argument.namePosition(),
          "the parameter " + parameter.name() + " is given twice",
          "keep one of them");
    } else if (value.isEmpty()) {
      String guess = Spelling.hint(argument.value().toString(), parameter.choices(), "");
      wrongValue(
          parameter,
          argument,
          (guess.isEmpty() ? "" : guess + " ") + "use " + parameter.accepted());
    } else if (parameter.type() != ComponentParameter.Type.DATA
        && !value.equals(parameter.usual())) {
      values.put(parameter.name(), value.get());
    }
  }

  /** Checks a parameter whose range follows from the width. */
  private void requireWithin(
      ComponentParameter parameter, int min, BigInteger max, ComponentRequest request) {
    ComponentArgument argument = given.get(parameter.name());
    if (argument != null && values.get(parameter.name()) instanceof Number value) {
      BigInteger number = new BigInteger(value.toString());
      if (number.compareTo(BigInteger.valueOf(min)) < 0 || number.compareTo(max) > 0) {
        String largest =
            max.bitLength() <= Long.SIZE
                ? max.toString()
                : "2^" + request.bits() + (max.testBit(0) ? " - 1" : "");
        wrongValue(
            parameter,
            argument,
            "at "
                + Text.count(request.bits(), "bit")
                + ", use a whole number from "
                + min
                + " to "
                + largest
                + (parameter.type() == ComponentParameter.Type.WORD ? ", or x" : ""));
      }
    }
  }

  private void wrongValue(ComponentParameter parameter, ComponentArgument argument, String hint) {
    Object value = argument.value();
    String shown = Text.quoted(value.toString());
    if (value instanceof String text && ComponentParameter.number(text).isPresent()) {
      shown = parameter.type() == ComponentParameter.Type.COUNT ? "the text " + shown : shown;
    }
    boolean isWidth = parameter.name().toLowerCase(Locale.ROOT).endsWith("bits");
    error(
        isWidth ? DiagnosticCode.BAD_WIDTH : DiagnosticCode.WRONG_VALUE,
        argument.valuePosition(),
        "the parameter " + parameter.name() + " of " + component.label() + " cannot be " + shown,
        hint);
  }

  private void error(DiagnosticCode code, Position at, String message, String hint) {
    failed = true;
    diagnostics.error(code, at, message, hint);
  }
}
