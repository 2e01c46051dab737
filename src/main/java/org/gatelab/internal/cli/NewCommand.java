package org.gatelab.internal.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.OutputFile;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.catalog.Shipped;
import org.gatelab.internal.catalog.Starter;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.report.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.JsonGenerator;

/** Starts a user's file from a shipped circuit or a component. */
@Command(
    description = {
      "Start a circuit file from one of the standard circuits, or around a component.",
      "Without NAME it lists them. It never replaces a file."
    },
    footer = {
      "  gatelab new                                   list the circuits",
      "  gatelab new half_adder                        write half_adder.json",
      "  gatelab new full_adder -o mine.json --table   write mine.json and mine.csv",
      "  gatelab new adder:4                           write adder_4.json, with an adder as a part"
    })
final class NewCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "The circuit to start from, or a component such as adder:4.")
  @Nullable String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write (default: NAME.json), or - for standard output.")
  @Nullable String output;

  @Option(names = "--table", description = "Write the circuit's table beside it, as a .csv file.")
  boolean table;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  NewCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() {
    if (name != null) {
      start(name);
    } else if (output != null || table) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "new needs the NAME of a circuit to start from",
          "'gatelab new' lists them");
    } else {
      list();
    }
    return Exit.OK;
  }

  private void start(String word) {
    String shipped = word.replace('-', '_').replaceFirst("\\.json$", "");
    Starter starter = Shipped.NAMES.contains(shipped) ? null : Starter.of(word).orElse(null);
    if (starter == null) {
      write(shipped, Shipped.circuit(shipped));
    } else if (table) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "a component comes without a table",
          "leave --table out, and give the new file \"tests\" of your own");
    } else {
      write(starter.name(), Source.of(starter.name(), starter.text()));
    }
  }

  private void write(String circuit, Source text) {
    String file = output == null ? circuit + ".json" : output;
    if (file.equals("-") && !table) {
      out().print(text.text());
      return;
    } else if (!file.toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new InputException(
          DiagnosticCode.USAGE,
          Text.quoted(file) + " does not end in .json",
          "name a .json file; 'gatelab convert' turns it into other formats");
    }
    Map<Path, Source> files = new LinkedHashMap<>();
    files.put(Source.pathOf(file), text);
    if (table) {
      files.put(Source.pathOf(file.replaceFirst("(?i)json$", "csv")), Shipped.table(circuit));
    }
    for (Path path : files.keySet()) {
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            DiagnosticCode.EXISTS,
            Position.of(path.toString()),
            "this file exists already",
            "choose another name with -o, or remove it first");
      }
    }
    files.forEach((path, source) -> OutputFile.write(path, out -> out.write(source.text())));
    report(files.keySet().stream().map(Path::toString).toList());
  }

  private void report(List<String> written) {
    remark("wrote " + Text.list(written, written.size()));
    if (json) {
      printJson(
          out -> {
            out.writeStartObject();
            JsonOutput.strings(out, "files", written);
            out.writeEndObject();
          });
    }
  }

  private void list() {
    if (json) {
      printJson(NewCommand::listAsJson);
      return;
    }
    TextTable text = new TextTable(List.of("name", "what it is"));
    Shipped.NAMES.forEach(
        shipped -> text.add(List.of(shipped, Shipped.load(shipped).description())));
    TextTable components = new TextTable(List.of("component", "what it is"));
    for (Component component : Component.values()) {
      components.add(List.of(Starter.example(component), component.description()));
    }
    out().print(text + "\n" + components);
    out().print("\n'gatelab new NAME' writes NAME.json for you to change.\n");
    out().print("A component becomes the one part of that file; the number is its width.\n");
  }

  private static void listAsJson(JsonGenerator out) {
    out.writeStartObject();
    out.writeArrayPropertyStart("circuits");
    for (String shipped : Shipped.NAMES) {
      out.writeStartObject();
      out.writeStringProperty("name", shipped);
      out.writeStringProperty("description", Shipped.load(shipped).description());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeArrayPropertyStart("components");
    for (Component component : Component.values()) {
      out.writeStartObject();
      out.writeStringProperty("name", component.label());
      out.writeStringProperty("example", Starter.example(component));
      out.writeStringProperty("description", component.description());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeEndObject();
  }
}
