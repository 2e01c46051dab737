package org.gatelab.internal.format.json;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentPort;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.memory.MemoryFile;
import org.gatelab.internal.format.memory.MemoryFiller;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.reading.UsedFile;
import org.gatelab.internal.format.reading.UsedFiles;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.Slice;

/** Gives the parts of one file that are components their modules. */
final class ComponentParts {
  private static final int MAX_LISTED = 12;

  /** What decides the words that a data file gives. */
  private record FileContents(Path file, OptionalInt radix, ComponentRequest memory) {}

  private final ModuleLookup lookup;
  private final Diagnostics diagnostics;
  private final Map<FileContents, MemoryImage> images = new HashMap<>();

  ComponentParts(ModuleLookup lookup) {
    this.lookup = lookup;
    diagnostics = lookup.diagnostics();
  }

  /** The module, or empty if an error is recorded. {@code files} is told of a data file. */
  Optional<DesignModule> module(
      ModuleText.Generated text, ModuleText.Part part, Consumer<Path> files) {
    ComponentRequest checked =
        Component.find(text.name(), text.position(), diagnostics)
            .flatMap(
                kind ->
                    ComponentRequest.check(kind, text.arguments(), part.position(), diagnostics))
            .orElse(null);
    Set<String> connected = new HashSet<>();
    if (checked == null || !checkPorts(checked, part, connected)) {
      return Optional.empty();
    }
    ComponentRequest request = checked.connecting(connected::contains);
    if (text.data().isPresent()) {
      MemoryImage words = contents(text.data().get(), request, files);
      return Optional.of(lookup.components().memory(request, words, part.position()));
    } else if (request.component() == Component.ROM) {
      diagnostics.error(
          DiagnosticCode.MISSING_KEY, part.position(), "this rom has no 'data'", DataText.SHAPES);
    }
    return Optional.of(lookup.components().module(request, part.position()));
  }

  /** Collects the names of the ports that the part connects, and tells whether all exist. */
  private boolean checkPorts(
      ComponentRequest request, ModuleText.Part part, Set<String> connected) {
    List<ComponentPort> ports = request.allPorts();
    Set<String> names =
        ports.stream()
            .map(ComponentPort::name)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    String kind = request.component().label();
    for (ModuleText.Link link : part.links()) {
      String port =
          Slice.parse(link.key())
              .or(() -> Slice.parseBit(link.key()))
              .map(Slice::bus)
              .orElse(link.key());
      connected.add(port);
      if (!names.contains(port)) {
        String guess = Spelling.hint(port, names, "");
        diagnostics.error(
            DiagnosticCode.UNKNOWN_PORT,
            link.position(),
            kind + " has no port " + Text.quoted(link.key()),
            (guess.isEmpty() ? "" : guess + " ")
                + "its inputs are "
                + listed(ports.stream().filter(ComponentPort::input))
                + "; its outputs are "
                + listed(ports.stream().filter(one -> !one.input())));
      }
    }
    return names.containsAll(connected);
  }

  private static String listed(Stream<ComponentPort> ports) {
    return Text.list(ports.map(ComponentPort::declaration).toList(), MAX_LISTED);
  }

  private MemoryImage contents(DataText data, ComponentRequest request, Consumer<Path> files) {
    MemoryFiller memory = lookup.newContents(request);
    if (!(data instanceof DataText.InFile named)) {
      ((DataList) data).fill(memory, diagnostics);
      return memory.image();
    }
    UsedFile file = lookup.usedFile(named.path(), named.position());
    Source source =
        file.open(
            "give a path relative to this file, or the words in a list like [1, 2]", diagnostics);
    Path path = file.path().map(UsedFiles::identity).orElseThrow();
    files.accept(path);
    return images.computeIfAbsent(
        new FileContents(path, named.radix(), request),
        unread -> {
          String sayRadix =
              "say which it is: \"data\": {\"file\": "
                  + JsonOutput.text(json -> json.writeString(named.path())).strip()
                  + ", \"radix\": \"binary\"}, or \"hex\"";
          MemoryFile.read(source, named.radix(), sayRadix, memory);
          return memory.image();
        });
  }

  /** Reports a {@code use} that names no file but a component, and tells whether it does. */
  boolean rejectAsUse(ModuleText.Use use) {
    Optional<Component> meant =
        Component.named(use.name())
            .filter(kind -> lookup.usedFile(use.name(), use.position()).path().isEmpty())
            .filter(kind -> !hasOwnLike(use));
    meant.ifPresent(
        kind ->
            diagnostics.error(
                DiagnosticCode.UNKNOWN_MODULE,
                use.position(),
                "there is no module or file " + Text.quoted(use.name()),
                "for gatelab's own, write \"component\": \""
                    + kind.label()
                    + "\" in place of \"use\""));
    return meant.isPresent();
  }

  /** Whether the author more likely means a circuit of their own, such as {@code adder.json}. */
  private boolean hasOwnLike(ModuleText.Use use) {
    return Spelling.nearest(use.name(), lookup.knownNames()).isPresent()
        || Arrays.stream(CircuitFormat.values())
            .anyMatch(
                format ->
                    lookup
                        .usedFile(use.name() + format.ending(), use.position())
                        .path()
                        .isPresent());
  }
}
