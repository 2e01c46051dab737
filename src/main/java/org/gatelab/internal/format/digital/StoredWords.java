package org.gatelab.internal.format.digital;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.format.memory.MemoryFile;
import org.gatelab.internal.format.memory.MemoryFiller;
import org.gatelab.internal.format.memory.MemoryWord;
import org.gatelab.internal.format.reading.FileSearch;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.MemoryImage;

/** Finds what Digital's memories hold at power-up. */
final class StoredWords {
  /** The elements that have contents. All but the first can also get them from the circuit. */
  private static final List<String> FILLED =
      List.of("LookUpTable", "ROM", "ROMDualPort", "EEPROM", "EEPROMDualPort");

  /** Contents, which are read only if they are needed, and a value that tells them from others. */
  record Words(Object identity, Function<ComponentRequest, MemoryImage> image) {}

  private final ModuleLookup lookup;
  private final FileSearch search;
  private final boolean preloads;

  /** The outermost circuit can fill the ROMs in all its sub-circuits, by their labels. */
  private final Map<String, XmlElement> byLabel;

  StoredWords(DigitalDrawing outermost, ModuleLookup lookup, FileSearch search) {
    this.lookup = lookup;
    this.search = search;
    preloads = outermost.attributes().flag(DigitalKey.PRELOADS);
    byLabel =
        outermost
            .attributes()
            .xml(DigitalKey.ROM_CONTENTS)
            .map(list -> DigitalAttributes.entries(list.child("roms").orElse(list)))
            .orElse(Map.of());
  }

  /**
   * The path of a sub-circuit, which is the labels on the way down to it, joined by hyphens. A star
   * in a ROM's label stands for it. It is dropped once no label can match, so that all such uses of
   * a circuit are alike.
   */
  Optional<String> pathInto(Optional<String> outer, String label) {
    return outer
        .map(path -> path.isEmpty() || label.isEmpty() ? path + label : path + "-" + label)
        .filter(path -> byLabel.keySet().stream().anyMatch(name -> name.contains(path)));
  }

  Words of(VisualElement element, Optional<String> path) {
    DigitalAttributes attributes = element.attributes();
    String label = element.label();
    if (preloads
        && (attributes.flag(DigitalKey.PROGRAM_MEMORY) || label.contains("PROGRAM MEMORY"))) {
      throw new ElementRefusal("Digital loads a program into it; store the words in a ROM");
    }
    int kind = FILLED.indexOf(element.kind());
    Optional<XmlElement> given =
        (label.contains("*") ? path.map(own -> label.replace("*", own)) : Optional.of(label))
            .filter(name -> kind > 0)
            .map(byLabel::get);
    if (given.isPresent()) {
      XmlElement xml = given.get();
      return xml.name().equals("romFile")
          ? inFile(DigitalDrawing.part(xml, "romFile").text(), element)
          : listed(xml.child("dataField").orElse(xml));
    } else if (element.kind().startsWith("ROM") && attributes.flag(DigitalKey.RELOADS)) {
      return inFile(attributes.text(DigitalKey.DATA_FILE), element);
    }
    return attributes
        .xml(DigitalKey.DATA)
        .filter(data -> kind >= 0)
        .map(this::listed)
        .orElse(new Words("", ComponentRequest::blankContents));
  }

  /** Digital reads any file whose name does not end in {@code .hex} as raw bytes. */
  private Words inFile(String path, VisualElement element) {
    String name = FileSearch.fileName(path.strip());
    String start = "it loads " + DigitalAttributes.quoted(name);
    if (!name.toLowerCase(Locale.ROOT).endsWith(".hex")) {
      throw new ElementRefusal(start + " as raw bytes; store the words in it");
    }
    Source file =
        search
            .find(lookup.source(), name, element.position())
            .orElseThrow(
                () -> new ElementRefusal(start + ", which is not in the circuit's folder"));
    lookup.notesFiles(file.path().stream().toList());
    return new Words(
        file,
        memory -> {
          MemoryFiller filler = lookup.newContents(memory);
          MemoryFile.read(file, OptionalInt.of(16), "", filler);
          warnOfHeader(file);
          return filler.image();
        });
  }

  private void warnOfHeader(Source file) {
    try (BufferedReader in = file.reader()) {
      if (!"v2.0 raw".equals(in.readLine())) {
        lookup
            .diagnostics()
            .warning(
                DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
                file.at(1, 1),
                "Digital refuses to load this file, since its first line is not 'v2.0 raw'",
                "save the words from Digital's editor for the ROM");
      }
    } catch (IOException e) {
      throw Source.failure(file.name(), e);
    }
  }

  /**
   * Words in hex between commas, where {@code 5*ff} is a run. Early files have the size and then
   * each word in decimal, as elements.
   */
  private Words listed(XmlElement data) {
    String text =
        data.children().isEmpty()
            ? data.text()
            : data.children().stream()
                .skip(1)
                .map(word -> Long.toHexString(number(word, word.text(), 10)))
                .collect(Collectors.joining(","));
    return new Words(text, memory -> image(data, text, memory));
  }

  /** Digital keeps the words and bits that a memory has lost by shrinking, and never reads them. */
  private MemoryImage image(XmlElement data, String text, ComponentRequest memory) {
    MemoryFiller filler = lookup.newContents(memory);
    long mask = -1L >>> (Long.SIZE - memory.bits());
    for (String item : text.split(",", -1)) {
      long room = (1L << memory.addressBits()) - filler.address();
      if (!item.isEmpty() && room > 0) {
        int star = item.indexOf('*');
        long count = star < 0 ? 1 : number(data, item.substring(0, star), 10);
        long word = number(data, item.substring(star + 1), 16) & mask;
        filler.add(MemoryWord.of(word), Math.max(0, Math.min(count, room)), item, data.position());
      }
    }
    return filler.image();
  }

  private static long number(XmlElement data, String text, int radix) {
    String digits = text.strip();
    try {
      return digits.isEmpty()
          ? 0
          : radix == 16 ? Long.parseUnsignedLong(digits, radix) : Long.parseLong(digits);
    } catch (NumberFormatException e) {
      throw data.damaged(DigitalAttributes.quoted(digits) + " is no word of a memory");
    }
  }
}
