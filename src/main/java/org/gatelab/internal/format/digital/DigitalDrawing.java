package org.gatelab.internal.format.digital;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.capture.CapturedCircuit;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.format.capture.XmlReader;
import org.gatelab.internal.netlist.Coordinates;

/** What a {@code .dig} file holds, in the coordinates of today's Digital. */
record DigitalDrawing(
    String name,
    Position position,
    DigitalAttributes attributes,
    List<VisualElement> elements,
    List<CapturedCircuit.Wire> wires) {
  /** Version 1 doubled the grid. Version 2 changed only how a circuit lists contents for ROMs. */
  private static final int LATEST_VERSION = 2;

  static DigitalDrawing read(Source source, String name) {
    XmlElement root = XmlReferences.resolve(XmlReader.read(source));
    if (!root.name().equals("circuit")) {
      throw root.damaged("a file of Digital starts with <circuit>, not <" + root.name() + ">");
    }
    int scale = version(root) == 0 ? 2 : 1;
    List<VisualElement> elements = new ArrayList<>();
    for (XmlElement xml : listed(root, "visualElements", "visualElement")) {
      elements.add(
          new VisualElement(
              part(xml, "elementName").text(),
              point(part(xml, "pos"), scale),
              new DigitalAttributes(xml.child("elementAttributes")),
              xml.position()));
    }
    List<CapturedCircuit.Wire> wires = new ArrayList<>();
    for (XmlElement xml : listed(root, "wires", "wire")) {
      wires.add(
          new CapturedCircuit.Wire(
              point(part(xml, "p1"), scale), point(part(xml, "p2"), scale), xml.position()));
    }
    return new DigitalDrawing(
        name, root.position(), new DigitalAttributes(root.child("attributes")), elements, wires);
  }

  /** Whether its scripts run. */
  boolean isGeneric() {
    return attributes.flag(DigitalKey.GENERIC);
  }

  private static int version(XmlElement root) {
    XmlElement xml = root.child("version").orElse(null);
    if (xml == null) {
      return 0;
    } else if (!xml.text().strip().matches("[0-9]{1,9}")) {
      throw xml.damaged("the version is no number");
    }
    int version = Integer.parseInt(xml.text().strip());
    if (version > LATEST_VERSION) {
      throw new InputException(
          DiagnosticCode.LATER_FORMAT,
          xml.position(),
          "this file has version " + version + " of Digital's format",
          "gatelab reads versions 0 to " + LATEST_VERSION + "; use a newer gatelab");
    }
    return version;
  }

  private static List<XmlElement> listed(XmlElement root, String list, String item) {
    List<XmlElement> items = part(root, list).children();
    for (XmlElement xml : items) {
      if (!xml.name().equals(item)) {
        throw xml.damaged("<" + list + "> cannot hold <" + xml.name() + ">");
      }
    }
    return items;
  }

  /** A child that must be there. */
  static XmlElement part(XmlElement parent, String name) {
    return parent
        .child(name)
        .orElseThrow(() -> parent.damaged("<" + parent.name() + "> has no <" + name + ">"));
  }

  static Coordinates point(XmlElement xml, int scale) {
    return new Coordinates(coordinate(xml, "x") * scale, coordinate(xml, "y") * scale);
  }

  private static int coordinate(XmlElement xml, String axis) {
    String text = xml.required(axis);
    try {
      int value = Integer.parseInt(text);
      Limit.COORDINATE.check(Math.abs((long) value), xml.position());
      return value;
    } catch (NumberFormatException e) {
      throw xml.damaged(DigitalAttributes.quoted(text) + " is no coordinate");
    }
  }
}
