package org.gatelab.internal.format.logisim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.CaptureBuilder;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.format.capture.XmlReader;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.DesignModule;

/** A {@code .circ} file. Only the circuits and the libraries that are used are looked into. */
public final class LogisimFile implements ModuleFile {
  private final ModuleLookup lookup;
  private final XmlElement project;
  private final LogisimVersion version;
  private final LogisimDefaults defaults;
  private final LogisimLibraries libraries;
  private final Map<String, LogisimCircuit> circuits = new LinkedHashMap<>();
  private boolean openInputIsError;
  private boolean versionReported;
  private long points;

  private LogisimFile(ModuleLookup lookup, XmlElement project) {
    this.lookup = lookup;
    this.project = project;
    version = LogisimVersion.of(project.attribute("source").orElse(""), project.text());
    defaults = new LogisimDefaults(version);
    libraries = new LogisimLibraries(this, project);
    openInputIsError = project.child("options").map(LogisimFile::openInputIsError).orElse(false);
    for (XmlElement circuit : project.children("circuit")) {
      String name = circuit.required("name");
      if (circuits.put(name, new LogisimCircuit(this, circuit)) != null) {
        throw new InputException(
            DiagnosticCode.DUPLICATE_MODULE,
            circuit.position(),
            "this file has two circuits that are called " + Text.quoted(name),
            "rename one of them in Logisim");
      }
    }
  }

  public static LogisimFile read(ModuleLookup lookup) {
    XmlElement project = XmlReader.read(lookup.source());
    if (!project.name().equals("project")) {
      throw new InputException(
          DiagnosticCode.UNKNOWN_FORMAT,
          project.position(),
          "this is no Logisim file: it starts with "
              + Text.quoted("<" + project.name() + ">")
              + ", and not with <project>",
          "check that it is the right file, and that its name has the right ending");
    }
    return new LogisimFile(lookup, project);
  }

  private static boolean openInputIsError(XmlElement options) {
    String value = LogisimXml.attributes(options).getOrDefault("gateUndefined", "ignore");
    if (!LogisimTable.isAmong(value, "ignore|error")) {
      throw options.damaged("the option gateUndefined cannot be " + Text.quoted(value));
    }
    return value.equals("error");
  }

  @Override
  public List<String> names() {
    return List.copyOf(circuits.keySet());
  }

  /** The main circuit, or else the first. */
  @Override
  public String top() {
    return project
        .child("main")
        .flatMap(main -> main.attribute("name"))
        .filter(circuits::containsKey)
        .orElseGet(() -> lookup.onlyTop(names().stream().limit(1).toList(), Set.of()));
  }

  @Override
  public DesignModule define(String name) {
    LogisimCircuit circuit = circuit(name).orElseThrow();
    DesignModule module = CaptureBuilder.build(circuit.captured(), lookup);
    warnOfUnlikeClocks(circuit);
    return module;
  }

  /** All the clocks are one input, which is right only if they tick alike. */
  private void warnOfUnlikeClocks(LogisimCircuit top) {
    Set<List<String>> timings = new HashSet<>();
    Set<LogisimCircuit> seen = new HashSet<>(List.of(top));
    Deque<LogisimCircuit> waiting = new ArrayDeque<>(seen);
    String first = null;
    while (!waiting.isEmpty()) {
      LogisimCircuit circuit = waiting.remove();
      circuit.used().stream().filter(seen::add).forEach(waiting::add);
      for (Map.Entry<List<String>, PlacedElement> clock : circuit.clocks().entrySet()) {
        String place = circuit.captured().placed(clock.getValue());
        if (timings.add(clock.getKey()) && first != null) {
          lookup
              .diagnostics()
              .warning(
                  DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
                  clock.getValue().position(),
                  place
                      + " has other durations or another phase than "
                      + first
                      + ", but here all clocks are the one input clk",
                  "make the slower one from the faster with a counter, or replace one by an input pin");
        }
        first = first == null ? place : first;
      }
    }
  }

  /** Says once what is assumed of a program that gatelab does not know. */
  void warnIfUnknown() {
    if (!version.known() && !versionReported) {
      versionReported = true;
      String source = project.attribute("source").orElse("");
      lookup
          .diagnostics()
          .warning(
              DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
              project.position(),
              (source.isEmpty()
                      ? "this file does not say which Logisim wrote it"
                      : "gatelab does not know the Logisim "
                          + Text.quoted(source)
                          + " that wrote this file")
                  + ", so it takes the defaults and the pins of "
                  + version.title(),
              "check with 'gatelab draw' that the wires meet the pins");
    }
  }

  /** Counts the pins and the points of artwork that a part adds to this file's drawings. */
  void spend(long more, XmlElement comp) {
    points += more;
    Limit.DRAWN_POINTS.check(points, comp.position());
  }

  /**
   * A built-in part.
   *
   * @throws UnreadablePart if gatelab does not know it, or one of its attributes
   */
  LogisimPart part(XmlElement comp) {
    return new LogisimPart(comp, defaults.of(libraries.kind(comp)));
  }

  Optional<LogisimCircuit> circuit(String name) {
    return Optional.ofNullable(circuits.get(name));
  }

  /** Whether the options make an open input spoil a gate's output. */
  boolean openInputIsError() {
    return openInputIsError;
  }

  /** Makes this file a library of another, whose options then hold for its circuits too. */
  LogisimFile usedBy(LogisimFile user) {
    openInputIsError = user.openInputIsError;
    return this;
  }

  ModuleLookup lookup() {
    return lookup;
  }

  LogisimVersion version() {
    return version;
  }

  LogisimLibraries libraries() {
    return libraries;
  }
}
