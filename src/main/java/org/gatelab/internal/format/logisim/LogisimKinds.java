package org.gatelab.internal.format.logisim;

import org.gatelab.internal.base.Text;

/** The built-in parts that gatelab does not build, and why. */
final class LogisimKinds {
  static final String VHDL = "it is written in VHDL";

  private LogisimKinds() {}

  /** Whether a part has no pins, and no text that gatelab draws. */
  static boolean isOnlyDrawn(String kind) {
    return kind.equals("Image") || kind.equals("Callout");
  }

  /** Why a part that gatelab does not know is refused. */
  static String reason(String kind, String library) {
    return switch (kind) {
      case "Transistor", "Transmission Gate" ->
          "transistors are not gates; a controlled buffer can take the place of a switch";
      case "TTY", "Keyboard", "Telnet", "Joystick", "Slider", "Buzzer", "RGB Video", "PortIO" ->
          "it is a device that only Logisim can run; use pins in its place";
      case "Random" -> "its values are random; use an input pin in its place";
      case "POR" -> "it depends on the time of day; use an input pin for the reset";
      case "Switch" -> "it is set by hand; use a controlled buffer and an input pin";
      case "VHDL Entity" -> VHDL;
      default ->
          library.equals("#TTL")
              ? "it is not among the 74xx chips that gatelab knows"
              : "gatelab does not know this part of the library "
                  + Text.quoted(library.substring(1));
    };
  }
}
