package org.gatelab.internal.logic.expr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.logic.expr.Token.Kind;

/** The names that an expression may use, and the bits that each stands for. */
final class Vocabulary {
  private static final int MOST_LISTED = 12;

  private final Map<String, List<String>> bitsOfName = new LinkedHashMap<>();

  /** Other spellings, in lower case and without brackets, with the names that they could mean. */
  private final Map<String, Set<String>> loose = new HashMap<>();

  private final Set<String> listed = new LinkedHashSet<>();
  private int longest;

  void add(Signal signal) {
    listed.add(signal.shape().declaration());
    signal.bits().forEach(bit -> define(bit, List.of(bit)));
    define(signal.name(), signal.bits());
  }

  private void define(String name, List<String> bits) {
    bitsOfName.put(name, bits);
    loose.computeIfAbsent(plain(name).toLowerCase(Locale.ROOT), key -> new TreeSet<>()).add(name);
    longest = Math.max(longest, name.length());
  }

  private static String plain(String name) {
    return name.replace("[", "").replace("]", "");
  }

  /** The one name that a word means: itself, else but for brackets, else but for case too. */
  private Optional<String> meaning(String word, boolean anyCase) {
    if (bitsOfName.containsKey(word)) {
      return Optional.of(word);
    }
    Set<String> near = loose.getOrDefault(plain(word).toLowerCase(Locale.ROOT), Set.of());
    List<String> inCase = near.stream().filter(name -> plain(name).equals(plain(word))).toList();
    Collection<String> candidates = inCase.isEmpty() && anyCase ? near : inCase;
    return candidates.size() == 1 ? candidates.stream().findFirst() : Optional.empty();
  }

  /** The bits that a token names, or empty if any is unknown. */
  Optional<List<String>> find(Token token, boolean anyCase) {
    List<String> bits = new ArrayList<>();
    for (String word :
        token.indices().isEmpty() ? List.of(token.text()) : token.bitsOf(token.text())) {
      Optional<List<String>> found = meaning(word, anyCase).map(bitsOfName::get);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      bits.addAll(found.get());
    }
    return Optional.of(bits);
  }

  List<String> bits(Token token) {
    return find(token, true).orElseThrow(() -> unknown(token, "name"));
  }

  InputException unknown(Token token, String noun) {
    String indices = token.indices().stream().map(String::valueOf).collect(Collectors.joining(":"));
    String word = token.text() + (indices.isEmpty() ? "" : "[" + indices + "]");
    String all = "the " + noun + "s are " + Text.list(List.copyOf(listed), MOST_LISTED);
    return token.error(
        "unknown-name",
        "there is no " + noun + " " + Text.quoted(word),
        Spelling.nearest(word, bitsOfName.keySet())
            .filter(near -> indices.isEmpty())
            .map(near -> "did you mean " + Text.quoted(near) + "? " + all)
            .orElse(all));
  }

  /** The tokens, with each word that is several names side by side cut into them. */
  List<Token> split(List<Token> tokens) {
    List<Token> split = new ArrayList<>();
    for (Token token : tokens) {
      if (token.kind() != Kind.NAME || find(token, false).isPresent()) {
        split.add(token);
        continue;
      }
      List<Token> pieces = pieces(token, false);
      if (pieces.isEmpty() && find(token, true).isEmpty()) {
        pieces = pieces(token, true);
      }
      split.addAll(pieces.isEmpty() ? List.of(token) : pieces);
    }
    return split;
  }

  /** The one way to cut a word into names, or none. Counts the ways from the word's end. */
  private List<Token> pieces(Token word, boolean anyCase) {
    int length = word.text().length();
    int[] ways = new int[length + 1];
    int[] shortest = new int[length];
    int[] longestCut = new int[length];
    ways[length] = 1;
    for (int from = length - 1; from >= 0; from--) {
      for (int to = Math.min(length, from + longest); to > from; to--) {
        if (ways[to] > 0 && isPiece(piece(word, from, to), anyCase)) {
          longestCut[from] = ways[from] == 0 ? to : longestCut[from];
          shortest[from] = to;
          ways[from] = Math.min(2, ways[from] + ways[to]);
        }
      }
    }
    if (ways[0] > 1) {
      throw word.error(
          "expression-ambiguous",
          word.shown()
              + " can be read as "
              + reading(word, shortest)
              + " or as "
              + reading(word, longestCut),
          "put a space or '&' between the names");
    }
    return ways[0] == 0 ? List.of() : cut(word, shortest);
  }

  private boolean isPiece(Token piece, boolean anyCase) {
    return !Character.isDigit(piece.text().charAt(0)) && find(piece, anyCase).isPresent();
  }

  private static String reading(Token word, int[] ends) {
    return Text.quoted(
        cut(word, ends).stream().map(Token::text).collect(Collectors.joining(" & ")));
  }

  private static List<Token> cut(Token word, int[] ends) {
    List<Token> pieces = new ArrayList<>();
    for (int from = 0; from < ends.length; from = ends[from]) {
      pieces.add(piece(word, from, ends[from]));
    }
    return pieces;
  }

  private static Token piece(Token word, int from, int to) {
    Position start = word.position();
    return new Token(
        Kind.NAME,
        word.text().substring(from, to),
        new Position(start.file(), start.line(), start.column() + from),
        to == word.text().length() ? word.indices() : List.of());
  }
}
