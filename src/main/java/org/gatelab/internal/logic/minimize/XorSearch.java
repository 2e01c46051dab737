package org.gatelab.internal.logic.minimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.logic.Cube;
import org.gatelab.internal.logic.Minterms;
import org.gatelab.internal.logic.cover.Cover;
import org.gatelab.internal.logic.minimize.XorForm.Parity;

/**
 * Looks for a form with XOR in the two ways that one reads it off a K-map: a variable that always
 * flips the result comes out in front, and groups that lie diagonally pair up. Not exhaustive.
 */
final class XorSearch {
  private XorSearch() {}

  /** The shortest form found, if it has fewer literals than {@code sum}, the function's cover. */
  static Optional<XorForm> find(BooleanFunction function, List<Cube> sum, Budget budget) {
    int size = function.variables().size();
    int used = sum.stream().mapToInt(Cube::mask).reduce(0, (a, b) -> a | b);
    Minterms ones = function.ones();
    Minterms zeros = function.zeros();
    int front = 0;
    for (int bit = 0; bit < size; bit++) {
      if ((used >> bit & 1) != 0 && !hasNeighbours(ones, bit) && !hasNeighbours(zeros, bit)) {
        Minterms high = Minterms.of(size, List.of(new Cube(1 << bit, 1 << bit)));
        Minterms restOnes = ones.without(high).or(zeros.and(high));
        Minterms restZeros = zeros.without(high).or(ones.and(high));
        ones = restOnes.or(restOnes.mirrored(bit));
        zeros = restZeros.or(restZeros.mirrored(bit));
        front |= 1 << bit;
      }
    }
    List<XorForm> forms = new ArrayList<>();
    if (front != 0) {
      Minterms open = ones.or(zeros).complement();
      forms.add(form(new Parity(front, false), Cover.of(ones, open, budget).terms()));
      forms.add(form(new Parity(front, true), Cover.of(zeros, open, budget).terms()));
    }
    forms.add(form(new Parity(0, false), sum));
    return forms.stream()
        .min(
            Comparator.comparingInt(XorForm::literals)
                .thenComparing(form -> form.parity().inverted()))
        .filter(form -> form.literals() < Cover.literals(sum));
  }

  private static boolean hasNeighbours(Minterms set, int bit) {
    return set.and(set.mirrored(bit)).size() > 0;
  }

  private static XorForm form(Parity front, List<Cube> terms) {
    List<List<Parity>> products = paired(terms.stream().map(XorForm::factors).toList());
    if (products.size() != 1 || products.get(0).size() > 1) {
      return new XorForm(front, products);
    }
    Parity only = products.get(0).isEmpty() ? new Parity(0, true) : products.get(0).get(0);
    return new XorForm(
        new Parity(front.mask() ^ only.mask(), front.inverted() ^ only.inverted()), List.of());
  }

  /** Applies {@code pa'b + pab' = p(a ^ b)} until no two products fit. */
  private static List<List<Parity>> paired(List<List<Parity>> products) {
    List<List<Parity>> done = new ArrayList<>();
    for (List<List<Parity>> round = products; !round.isEmpty(); ) {
      Map<List<Integer>, Map<Integer, List<Parity>>> byShape = new LinkedHashMap<>();
      for (List<Parity> product : round) {
        byShape
            .computeIfAbsent(
                product.stream().map(Parity::mask).toList(), key -> new LinkedHashMap<>())
            .put(inversions(product), product);
      }
      List<List<Parity>> merged = new ArrayList<>();
      byShape.forEach(
          (shape, alike) -> {
            pairUp(alike, shape.size(), merged);
            done.addAll(alike.values());
          });
      round = merged;
    }
    return done;
  }

  private static int inversions(List<Parity> product) {
    return IntStream.range(0, product.size())
        .map(i -> product.get(i).inverted() ? 1 << i : 0)
        .sum();
  }

  private static void pairUp(
      Map<Integer, List<Parity>> alike, int factors, List<List<Parity>> merged) {
    for (int i = 0; i < factors && alike.size() > 1; i++) {
      for (int j = i + 1; j < factors; j++) {
        for (int inversions : List.copyOf(alike.keySet())) {
          if (alike.containsKey(inversions)
              && alike.remove(inversions ^ (1 << i | 1 << j)) != null) {
            List<Parity> product =
                new ArrayList<>(Objects.requireNonNull(alike.remove(inversions)));
            Parity second = product.remove(j);
            Parity first = product.get(i);
            product.set(
                i, new Parity(first.mask() | second.mask(), first.inverted() == second.inverted()));
            merged.add(product);
          }
        }
      }
    }
  }
}
