package org.gatelab.internal.format.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The files in a folder and below it, by name. They are listed when the first is asked for, so one
 * index can serve a whole class. It enters no hidden folder, and follows no link to a folder.
 */
public final class FolderIndex {
  /** The search stops at the first level of folders that brings it past this many entries. */
  static final int MAX_ENTRIES = 20_000;

  private final Path root;
  private final Map<String, List<Path>> files = new HashMap<>();
  private boolean listed;
  private boolean complete = true;

  public FolderIndex(Path root) {
    this.root = root;
  }

  public Path root() {
    return root;
  }

  /** The entries with a name, the least deep first. They need not be ordinary files. */
  synchronized List<Path> named(String name) {
    if (!listed) {
      listed = true;
      list();
    }
    return files.getOrDefault(composed(name), List.of());
  }

  /** Whether nothing was left out so far. */
  synchronized boolean isComplete() {
    return complete;
  }

  private void list() {
    int room = MAX_ENTRIES;
    for (List<Path> level = List.of(root); !level.isEmpty(); ) {
      List<Path> entries = new ArrayList<>();
      for (Path folder : level) {
        entries.addAll(entries(folder, room + 1 - entries.size()));
      }
      room -= entries.size();
      if (room < 0) {
        // Half a level could hide that a name is ambiguous.
        complete = false;
        return;
      }
      Collections.sort(entries);
      level = new ArrayList<>();
      for (Path entry : entries) {
        String name = composed(String.valueOf(entry.getFileName()));
        if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          files.computeIfAbsent(name, key -> new ArrayList<>()).add(entry);
        } else if (!name.startsWith(".")) {
          level.add(entry);
        }
      }
    }
  }

  /** A Mac may store an accented letter as two characters, where the drawing has one. */
  static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** A folder that cannot be read counts as empty. */
  private static List<Path> entries(Path folder, int most) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.limit(most).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
