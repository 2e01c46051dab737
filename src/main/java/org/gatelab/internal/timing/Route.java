package org.gatelab.internal.timing;

/**
 * A way through the circuit.
 *
 * @param nets from an input on; each later one is driven by a cell that reads the one before
 * @param steps the sum of those cells' delays
 */
public record Route(int[] nets, long steps) {}
