package org.gatelab.internal.verify;

import java.util.Map;

/**
 * How the ports of a circuit find those of its specification.
 *
 * @param byPosition whether bits pair in the order of their declaration, and not by name
 * @param map pairs that are settled first: the circuit's port, bit or slice, and the
 *     specification's
 */
public record Matching(boolean byPosition, Map<String, String> map) {
  /** By name alone. */
  public static final Matching BY_NAME = new Matching(false, Map.of());
}
