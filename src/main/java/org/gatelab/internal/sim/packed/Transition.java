package org.gatelab.internal.sim.packed;

import org.gatelab.internal.sim.RowFigures;

/** A change of the inputs, and what it cost. */
public record Transition(byte[] from, byte[] to, RowFigures figures) {}
