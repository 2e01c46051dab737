package org.gatelab.internal.format.logisim;

import org.gatelab.internal.format.capture.XmlReader;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLookup;

/** A {@code .circ} file. */
public final class LogisimFile {
  private LogisimFile() {}

  public static ModuleFile read(ModuleLookup lookup) {
    throw XmlReader.read(lookup.source()).damaged("gatelab cannot read this format yet");
  }
}
