package org.gatelab.internal.format.json;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentParameter;
import org.gatelab.internal.components.ComponentPort;
import org.gatelab.internal.components.ComponentRequest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The entries of the schema's {@code $defs} that follow from the library of components. */
final class ComponentSchema {
  private static final JsonMapper JSON = JsonMapper.shared();

  private ComponentSchema() {}

  /** Prints them, to replace the end of the schema after the library has changed. */
  public static void main(String[] args) {
    System.out.println(members(definitions(), 2));
  }

  static ObjectNode definitions() {
    ObjectNode all = JSON.createObjectNode();
    ObjectNode any = all.putObject("component");
    ObjectNode names = any.putObject("properties").putObject("component");
    names.put(
        "description", "A part that gatelab generates. Its parameters stand beside this key.");
    ArrayNode spellings = names.putArray("enum");
    Component.labels().forEach(spellings::add);
    ArrayNode cases = any.putArray("allOf");
    for (Component component : Component.values()) {
      component.aliases().forEach(spellings::add);
      ObjectNode one = cases.addObject();
      ArrayNode own =
          one.putObject("if").putObject("properties").putObject("component").putArray("enum");
      own.add(component.label());
      component.aliases().forEach(own::add);
      one.putObject("then").put("$ref", "#/$defs/" + component.label());
      describe(component, all.putObject(component.label()));
    }
    return all;
  }

  private static void describe(Component component, ObjectNode schema) {
    ObjectNode keys = schema.put("description", component.description()).putObject("properties");
    keys.put("component", true).putObject("name").put("$ref", "#/$defs/use/properties/name");
    component.parameters().forEach(one -> describe(one, keys.putObject(one.name())));
    List<ComponentPort> ports = ComponentRequest.of(component, Map.of(), Position.NONE).allPorts();
    String names =
        ports.stream()
            .map(port -> port.name().replaceAll("[0-9]+", "[0-9]+"))
            .distinct()
            .collect(Collectors.joining("|"));
    keys.putObject("connect")
        .put("$ref", "#/$defs/use/properties/connect")
        .put(
            "description",
            listed("Inputs", ports, port -> port.input() && !port.optional())
                + listed(" Optional inputs", ports, ComponentPort::optional)
                + listed(" Outputs", ports, port -> !port.input()))
        .putObject("propertyNames")
        .put("pattern", "^(" + names + ")(\\[.+\\])?$");
    if (component == Component.ROM) {
      schema.putArray("required").add("data");
    }
    schema.put("additionalProperties", false);
  }

  private static String listed(
      String title, List<ComponentPort> ports, Predicate<ComponentPort> kind) {
    String names =
        ports.stream()
            .filter(kind)
            .map(port -> port.name().replaceAll("1$", "1 ..."))
            .collect(Collectors.joining(", "));
    return names.isEmpty() ? "" : title + ": " + names + (names.endsWith(".") ? "" : ".");
  }

  private static void describe(ComponentParameter parameter, ObjectNode schema) {
    schema.put("description", parameter.description());
    switch (parameter.type()) {
      case COUNT ->
          schema
              .put("type", "integer")
              .put("minimum", parameter.min())
              .put("maximum", parameter.max());
      case FLAG -> schema.put("type", "boolean");
      case CHOICE -> parameter.choices().forEach(schema.putArray("enum")::add);
      case NUMBER -> schema.put("$ref", "#/$defs/number");
      case WORD -> {
        ArrayNode either = schema.putArray("anyOf");
        either.addObject().put("$ref", "#/$defs/number");
        either.addObject().putArray("enum").add("x").add("X");
      }
      case DATA -> schema.put("$ref", "#/$defs/data");
    }
    parameter
        .usual()
        .ifPresent(usual -> schema.set("default", JSON.readTree(JSON.writeValueAsString(usual))));
  }

  /** The members of an object or a list, a line for each down to those of a parameter. */
  private static String members(JsonNode node, int level) {
    Stream<String> lines =
        node.isArray()
            ? node.valueStream().map(item -> text(item, level))
            : node.propertyStream()
                .map(member -> '"' + member.getKey() + "\": " + text(member.getValue(), level));
    return lines.map(line -> "  ".repeat(level) + line).collect(Collectors.joining(",\n"));
  }

  private static String text(JsonNode node, int level) {
    if (level > 3 || !node.isContainer()) {
      return node.toString().replace("\":", "\": ").replace(",\"", ", \"").replace(",{", ", {");
    }
    String inner = "\n" + members(node, level + 1) + "\n" + "  ".repeat(level);
    return node.isArray() ? "[" + inner + "]" : "{" + inner + "}";
  }
}
