package org.gatelab.internal.format.reading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gatelab.internal.base.Source;

/** The files and the folders that a user has named as libraries. */
public record Libraries(List<Source> files, List<Path> folders) {
  public static final Libraries NONE = new Libraries(List.of(), List.of());

  /** Sorts what the user typed. {@code opener} reads whatever is no folder. */
  public static Libraries of(List<String> words, Function<String, Source> opener) {
    List<Source> files = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    for (String word : words) {
      if (!word.equals("-") && Files.isDirectory(Source.pathOf(word))) {
        folders.add(Source.pathOf(word));
      } else {
        files.add(opener.apply(word));
      }
    }
    return new Libraries(List.copyOf(files), List.copyOf(folders));
  }
}
