package org.gatelab.internal.format.digital;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.format.capture.XmlElement;

/**
 * Digital writes an object that it holds twice only once. The second place has a path to the first,
 * as in {@code reference="../../visualElement[6]/pos"}. This puts the object in both places.
 */
final class XmlReferences {
  private static final Pattern STEP = Pattern.compile("([^\\[]+)(?:\\[([1-9][0-9]{0,8})])?");

  /** An element without references, and the number of elements that it then has. */
  private record Resolved(XmlElement element, long size) {}

  private final List<XmlElement> ancestors = new ArrayList<>();
  private final IdentityHashMap<XmlElement, Resolved> finished = new IdentityHashMap<>();
  private final IdentityHashMap<XmlElement, Map<String, List<XmlElement>>> byName =
      new IdentityHashMap<>();

  private XmlReferences() {}

  static XmlElement resolve(XmlElement root) {
    return hasAny(root) ? new XmlReferences().visit(root).element() : root;
  }

  private static boolean hasAny(XmlElement element) {
    return element.attributes().containsKey("reference")
        || element.children().stream().anyMatch(XmlReferences::hasAny);
  }

  private Resolved visit(XmlElement element) {
    ancestors.add(element);
    Resolved resolved =
        element.attribute("reference").map(path -> target(element, path)).orElse(null);
    if (resolved == null) {
      List<XmlElement> children = new ArrayList<>();
      long size = 1;
      for (XmlElement child : element.children()) {
        Resolved inner = visit(child);
        children.add(inner.element());
        size += inner.size();
        Limit.XML_ELEMENTS.check(size, child.position());
      }
      resolved = new Resolved(named(element, element, children), size);
    }
    ancestors.remove(ancestors.size() - 1);
    finished.put(element, resolved);
    return resolved;
  }

  private Resolved target(XmlElement user, String path) {
    List<XmlElement> trail = new ArrayList<>(ancestors);
    for (String step : path.split("/", -1)) {
      XmlElement last = trail.get(trail.size() - 1);
      if (step.equals("..") && trail.size() > 1) {
        trail.remove(trail.size() - 1);
      } else {
        trail.add(child(last, step).orElseThrow(() -> broken(user, path)));
      }
    }
    // Only what has been written already can be referred to, so there is no circle.
    Resolved found = finished.get(trail.get(trail.size() - 1));
    if (found == null) {
      throw broken(user, path);
    }
    return new Resolved(named(user, found.element(), found.element().children()), found.size());
  }

  private Optional<XmlElement> child(XmlElement parent, String step) {
    Matcher parts = STEP.matcher(step);
    if (!parts.matches()) {
      return Optional.empty();
    }
    List<XmlElement> namesakes =
        byName
            .computeIfAbsent(
                parent, p -> p.children().stream().collect(Collectors.groupingBy(XmlElement::name)))
            .getOrDefault(parts.group(1), List.of());
    int index = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)) - 1;
    return index < namesakes.size() ? Optional.of(namesakes.get(index)) : Optional.empty();
  }

  private static XmlElement named(XmlElement tag, XmlElement content, List<XmlElement> children) {
    return new XmlElement(
        tag.name(), content.attributes(), children, content.text(), content.position());
  }

  private static InputException broken(XmlElement user, String path) {
    return user.damaged("the reference " + DigitalAttributes.quoted(path) + " leads nowhere");
  }
}
