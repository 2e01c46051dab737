package org.gatelab.internal.format.capture;

import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.DesignModule;

/** Builds the module of a drawn circuit, and those of its sub-circuits. */
public final class CaptureBuilder {
  private CaptureBuilder() {}

  /** The module of a circuit that stands by itself, with its buttons and displays as ports. */
  public static DesignModule build(CapturedCircuit circuit, ModuleLookup lookup) {
    throw new UnsupportedOperationException();
  }
}
