package org.gatelab.internal.format.digital;

import java.util.List;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.capture.CaptureBuilder;
import org.gatelab.internal.format.capture.CapturedCircuit;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.DesignModule;

/** A {@code .dig} file, which holds one circuit. */
public final class DigitalFile implements ModuleFile {
  private final ModuleLookup lookup;
  final DigitalDrawing drawing;

  private DigitalFile(ModuleLookup lookup) {
    this.lookup = lookup;
    drawing = DigitalDrawing.read(lookup.source(), lookup.fileStem());
  }

  public static ModuleFile read(ModuleLookup lookup) {
    return new DigitalFile(lookup);
  }

  Source source() {
    return lookup.source();
  }

  @Override
  public List<String> names() {
    return List.of(top());
  }

  @Override
  public String top() {
    return drawing.name();
  }

  @Override
  public DesignModule define(String name) {
    return CaptureBuilder.build(captured(), lookup);
  }

  /** Its circuit, standing by itself. */
  CapturedCircuit captured() {
    return new DigitalProject(this, lookup).outermost();
  }
}
