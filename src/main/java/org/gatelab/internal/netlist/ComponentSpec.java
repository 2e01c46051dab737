package org.gatelab.internal.netlist;

import java.util.Map;

/**
 * Which component a generated module is, as a circuit file would ask for it.
 *
 * @param kind the component's name, such as {@code adder}
 * @param parameters those that differ from their defaults, in the order in which to write them;
 *     each value is a {@link Number}, a {@link Boolean} or a {@link String}
 */
public record ComponentSpec(String kind, Map<String, Object> parameters) {}
