package org.gatelab.internal.format.reading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.ComponentLibrary;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.format.memory.MemoryFiller;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.MemoryImage;

/**
 * What the reader of one file can ask about the rest of the load. Each module is built once,
 * however often it is used. Call the finding methods from {@link ModuleFile#define} only.
 */
public final class ModuleLookup {
  private static final int MAX_LISTED = 8;

  private final ModuleLoader load;
  private final Source source;
  private final Map<String, DesignModule> built = new HashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<DesignModule, PortIndex> portIndexes = new HashMap<>();
  private final Map<String, Position> unopened = new LinkedHashMap<>();
  private final List<ModuleLookup> included = new ArrayList<>();
  private final ModuleFile file;

  ModuleLookup(ModuleLoader load, Source source, ModuleLoader.Parser parser) {
    this.load = load;
    this.source = source;
    file = parser.parse(this);
    names.addAll(file.names());
  }

  /** The file that is being read. */
  public Source source() {
    return source;
  }

  /** Whether this is the file that the user named as the circuit, and no library or part. */
  public boolean isMain() {
    return source.equals(load.main());
  }

  /** The files that the user named as libraries. */
  public List<Source> libraries() {
    return load.options().libraries();
  }

  /** The module that the user named as the circuit, if any. */
  public Optional<String> chosenTop() {
    return load.options().top();
  }

  /** The outermost module of this file that is being built. */
  public Optional<String> outermost() {
    return load.outermost(this);
  }

  /** Records a don't-care, and says whether it is to be built as a true X, and not as 0. */
  public boolean meetDontCare() {
    load.metDontCares = true;
    return load.keepsUnknowns;
  }

  /** Where its mistakes go. */
  public Diagnostics diagnostics() {
    return load.diagnostics();
  }

  /** The delay of a gate for which the file gives none. */
  public int defaultDelay() {
    return load.options().defaultDelay();
  }

  /** The file's name without folder and ending, for a module that has no name of its own. */
  public String fileStem() {
    String name = FileSearch.fileName(source.name());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : source.isStandardInput() ? "circuit" : name;
  }

  /**
   * The module with this name in this file, or else in the first library that has one.
   *
   * @throws InputException if the module includes itself, or is past a limit
   */
  public Optional<DesignModule> find(String name, Position use) {
    return owner(name).map(lookup -> lookup.define(name, use));
  }

  /** The file in which {@link #find} would find a module, for a reader that needs it unbuilt. */
  public Optional<ModuleLookup> owner(String name) {
    return searched().stream().filter(lookup -> lookup.names.contains(name)).findFirst();
  }

  /** What its reader has made of this file. */
  public ModuleFile file() {
    return file;
  }

  /** The file that the user named as the circuit. */
  public ModuleLookup main() {
    return load.open(load.main());
  }

  /** Parses a further file for this load, unless that has been done. */
  public ModuleLookup open(Source other) {
    return load.open(other);
  }

  /** The same with a reader of the caller's choice. */
  public ModuleLookup open(Source other, ModuleLoader.Parser parser) {
    return load.open(other, () -> new ModuleLookup(load, other, parser));
  }

  /** The other files in this one's folder that may be read, and whose names and sizes fit. */
  public List<Source> filesBeside(Predicate<String> named, long maxBytes) {
    Optional<Path> own = source.path().map(UsedFiles::identity);
    if (own.isEmpty()) {
      return List.of();
    }
    Set<Path> seen = new HashSet<>(load.options().keptApart());
    seen.add(own.get());
    return load.usedFiles.neighbours(source, "").stream()
        .filter(named)
        .flatMap(name -> load.usedFiles.find(source, name).stream())
        .filter(
            path ->
                Files.isReadable(path)
                    && path.toFile().length() <= maxBytes
                    && seen.add(UsedFiles.identity(path)))
        .map(load.usedFiles::source)
        .toList();
  }

  /** Starts a search for the files that this one, and those that it uses, give only a name. */
  public FileSearch searchByName() {
    return new FileSearch(load, source);
  }

  /** Records files that the modules which this load builds from now on were made from. */
  public void notesFiles(List<Path> files) {
    load.madeFrom.addAll(files);
  }

  /** The files that {@link #notesFiles} was given. */
  public List<Path> notedFiles() {
    return load.madeFrom;
  }

  /** Makes {@link #find} look into the file at a path relative to this one too. */
  public void alsoSearch(String path, Position at) {
    unopened.put(path, at);
  }

  /** The error for a module that {@link #find} did not find. */
  public InputException unknownModule(String name, Position use) {
    return diagnostics()
        .fatal(
            DiagnosticCode.UNKNOWN_MODULE,
            use,
            "there is no module " + Text.quoted(name),
            Spelling.hint(
                name,
                knownNames(),
                Phrase.of("add the file that defines it with ", Setting.LIBRARY.named())));
  }

  /** The names that {@link #find} knows, for suggestions. */
  public List<String> knownNames() {
    return searched().stream().flatMap(lookup -> lookup.names.stream()).distinct().toList();
  }

  /** The ports of a module by name. The index is made once for all its uses in this file. */
  public PortIndex ports(DesignModule module) {
    return portIndexes.computeIfAbsent(module, PortIndex::new);
  }

  /** The top module of the file at a path relative to this one. If empty, an error is recorded. */
  public Optional<DesignModule> findFile(String path, Position use) {
    return load.openUsed(this, path, use, this::knownNames).map(used -> used.defineTop(use));
  }

  /** The file of data or tests at a path relative to this one. */
  public UsedFile usedFile(String path, Position mention) {
    return usedFile(source, path, mention);
  }

  /** The same for a path that is relative to a file which this one includes. */
  public UsedFile usedFile(Source user, String path, Position mention) {
    return new UsedFile(load.usedFiles, user, path, mention);
  }

  /** The library that generates the components of all the files in this load. */
  public ComponentLibrary components() {
    return load.components;
  }

  /** Starts the contents of a memory, which count towards the limit of this load. */
  public MemoryFiller newContents(ComponentRequest memory) {
    return newContents(memory, memory.blankContents());
  }

  /** The same, written over the words that {@code image} has. */
  public MemoryFiller newContents(ComponentRequest memory, MemoryImage image) {
    return new MemoryFiller(
        memory.bits(), memory.addressBits(), image, load.dataSize, diagnostics());
  }

  /**
   * The one module among {@code modules} that is not {@code used} by another. If all are used, it
   * is the first, so that building it reports the circle.
   */
  public String onlyTop(Collection<String> modules, Set<String> used) {
    if (modules.isEmpty()) {
      throw diagnostics()
          .fatal(
              DiagnosticCode.NO_CIRCUIT,
              source.at(1, 1),
              "this file holds no circuit",
              "add one to it");
    }
    List<String> tops = modules.stream().filter(name -> !used.contains(name)).toList();
    if (tops.size() > 1) {
      throw diagnostics()
          .fatal(
              DiagnosticCode.WHICH_TOP,
              source.at(1, 1),
              "this file holds several circuits: " + listed(tops),
              isMain()
                  ? Setting.TOP_MODULE.pick(tops.get(0))
                  : Phrase.of(
                      "use one by its name in place of the file's, and ",
                      addAsLibrary("the file")));
    }
    return tops.isEmpty() ? modules.iterator().next() : tops.get(0);
  }

  /** How to make the modules of another file known. */
  public static Phrase addAsLibrary(String file) {
    return Phrase.of("name " + file + " with ", Setting.LIBRARY.with("FILE"));
  }

  public static String listed(List<String> modules) {
    return Text.list(modules.stream().map(Text::quoted).toList(), MAX_LISTED);
  }

  public DesignModule defineTop(Position use) {
    return define(file.top(), use);
  }

  private DesignModule define(String name, Position use) {
    DesignModule definition = built.get(name);
    if (definition == null) {
      load.enter(this, name, use);
      definition = file.define(name);
      load.leave();
      built.put(name, definition);
    }
    return definition;
  }

  private List<ModuleLookup> searched() {
    unopened.forEach(
        (path, at) -> load.openUsed(this, path, at, List::of).ifPresent(included::add));
    unopened.clear();
    List<ModuleLookup> files = new ArrayList<>(List.of(this));
    files.addAll(included);
    files.addAll(load.libraries());
    return files;
  }
}
