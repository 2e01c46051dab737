package org.gatelab.internal.components;

import java.util.Optional;
import org.gatelab.internal.base.Position;

/**
 * A parameter as a user gave it, not yet checked.
 *
 * @param value a {@link Number}, a {@link Boolean} or a {@link String}; anything else is reported
 *     as a wrong value
 */
public record ComponentArgument(
    String name, Position namePosition, Object value, Position valuePosition) {
  /** An argument whose name and value have one position. */
  public ComponentArgument(String name, Object value, Position at) {
    this(name, at, value, at);
  }

  /** An argument from a command line, where a number and a truth value are text too. */
  public static ComponentArgument typed(String name, String text) {
    Optional<Object> number = ComponentParameter.number(text).map(Object.class::cast);
    Object value = text.matches("true|false") ? Boolean.valueOf(text) : number.orElse(text);
    return new ComponentArgument(name, value, Position.NONE);
  }
}
