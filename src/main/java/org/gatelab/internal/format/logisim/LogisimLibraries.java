package org.gatelab.internal.format.logisim;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.format.reading.FileSearch;
import org.gatelab.internal.format.reading.ModuleLookup;

/** The libraries that a file names, by the numbers that it gives them. */
final class LogisimLibraries {
  private static final String FILE = "file#";

  /** The built-in libraries with parts that gatelab knows. Old files have more in {@code #Base}. */
  private static final Set<String> KNOWN =
      Set.of("#Base", "#Wiring", "#Gates", "#Plexers", "#Arithmetic", "#Memory", "#I/O", "#TTL");

  private final LogisimFile file;
  private final Map<String, XmlElement> byNumber = new HashMap<>();
  private final Set<String> inVhdl = new HashSet<>();
  private final Map<String, Optional<LogisimFile>> opened = new HashMap<>();

  LogisimLibraries(LogisimFile file, XmlElement project) {
    this.file = file;
    project.children("lib").forEach(lib -> byNumber.put(lib.required("name"), lib));
    project.children("vhdl").forEach(entity -> entity.attribute("name").ifPresent(inVhdl::add));
  }

  /** Whether a {@code <comp>} is one of the program's own parts. */
  boolean isBuiltIn(XmlElement comp) {
    return description(comp).startsWith("#");
  }

  /**
   * The kind under which the attributes of a built-in part are listed.
   *
   * @throws UnreadablePart if gatelab does not know the part
   */
  String kind(XmlElement comp) {
    String library = description(comp);
    String name = comp.required("name");
    boolean isChip = library.equals("#TTL");
    boolean known =
        isChip ? TtlChip.isKnown(name) : LogisimDefaults.has(name) && !name.equals(TtlChip.KIND);
    if (!known || !KNOWN.contains(library)) {
      throw new UnreadablePart(LogisimKinds.reason(name, library));
    }
    return isChip ? TtlChip.KIND : name;
  }

  /**
   * The circuit that any other {@code <comp>} uses.
   *
   * @throws UnreadablePart if it is not to be had
   */
  LogisimCircuit circuit(XmlElement comp) {
    String library = description(comp);
    String name = comp.required("name");
    if (library.isEmpty()) {
      return file.circuit(name)
          .orElseThrow(
              () ->
                  new UnreadablePart(
                      inVhdl.contains(name)
                          ? LogisimKinds.VHDL
                          : "this file has no circuit of that name"));
    } else if (!library.startsWith(FILE)) {
      throw new UnreadablePart(
          library.startsWith("jar#")
              ? "it is program code from the JAR library "
                  + Text.quoted(FileSearch.fileName(library.split("#", -1)[1]))
              : "gatelab does not know the library " + Text.quoted(library));
    }
    String path = library.substring(FILE.length()).replace('\\', '/');
    String quoted = Text.quoted(FileSearch.fileName(path));
    return opened
        .computeIfAbsent(path, key -> open(key, comp.position()))
        .orElseThrow(
            () ->
                new UnreadablePart(
                    "its library "
                        + quoted
                        + " is not among the files that this circuit may use; put it beside this file"))
        .circuit(name)
        .orElseThrow(
            () -> new UnreadablePart("its library " + quoted + " has no circuit of that name"));
  }

  /** What a part's library is, or the empty text for a circuit of the same file. */
  private String description(XmlElement comp) {
    String number = comp.attribute("lib").orElse("");
    XmlElement library = byNumber.get(number);
    if (library == null && !number.isEmpty()) {
      throw comp.damaged(
          "this part is from the library "
              + Text.quoted(number)
              + ", which the file does not name");
    }
    return library == null ? "" : library.required("desc");
  }

  /** The path is often one of another computer, so the file's name is looked for too. */
  private Optional<LogisimFile> open(String path, Position use) {
    ModuleLookup lookup = file.lookup();
    FileSearch search = lookup.searchByName();
    // On Windows, a path that starts with two slashes would reach out over the network.
    boolean remote = path.startsWith("//");
    return (remote ? Optional.<Source>empty() : search.find(lookup.source(), path, use))
        .or(() -> search.find(lookup.source(), FileSearch.fileName(path), use))
        .map(source -> lookup.open(source, LogisimFile::read).file())
        .filter(LogisimFile.class::isInstance)
        .map(library -> ((LogisimFile) library).usedBy(file));
  }
}
