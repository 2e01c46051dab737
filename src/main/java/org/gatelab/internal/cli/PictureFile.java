package org.gatelab.internal.cli;

import java.nio.file.Path;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.OutputFile;
import org.gatelab.internal.base.Text;

/** The files to which commands write pictures. */
final class PictureFile {
  private PictureFile() {}

  /** Refuses a name that promises another format. A name without an ending may be a device. */
  static void check(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    if (dot > 0 && !name.substring(dot).equalsIgnoreCase(".svg")) {
      String svg = name.substring(0, dot) + ".svg";
      throw new InputException(
          "unknown-format",
          "pictures are written as SVG, so " + Text.quoted(name) + " must end in .svg",
          "write "
              + Text.quoted(svg)
              + "; browsers and office programs open it, and Inkscape or rsvg-convert makes a PNG or PDF of it");
    }
  }

  static void write(Path path, String svg, Subcommand command) {
    check(path);
    OutputFile.write(path, file -> file.write(svg));
    command.remark("wrote " + path);
  }
}
