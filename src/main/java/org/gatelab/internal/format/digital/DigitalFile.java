package org.gatelab.internal.format.digital;

import org.gatelab.internal.format.capture.XmlReader;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLookup;

/** A {@code .dig} file. */
public final class DigitalFile {
  private DigitalFile() {}

  public static ModuleFile read(ModuleLookup lookup) {
    throw XmlReader.read(lookup.source()).damaged("gatelab cannot read this format yet");
  }
}
