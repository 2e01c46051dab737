package org.gatelab.internal.structure;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Netlist;
import org.jgrapht.Graph;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/**
 * A netlist as a read-only JGraphT graph, without a copy of it. A vertex is a cell; an edge runs
 * from a cell to a cell that reads it.
 */
final class CellGraph extends AbstractGraph<Integer, CellGraph.Edge> {
  record Edge(int from, int to) {}

  private final Netlist netlist;
  private final boolean intoFlipFlops;

  /** Without {@code intoFlipFlops}, a flip-flop has no incoming edges and so cuts every path. */
  CellGraph(Netlist netlist, boolean intoFlipFlops) {
    this.netlist = netlist;
    this.intoFlipFlops = intoFlipFlops;
  }

  private boolean listens(int cell) {
    return intoFlipFlops || netlist.type(cell).isGate();
  }

  @Override
  public Set<Integer> vertexSet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Integer> iterator() {
        return IntStream.range(0, size()).iterator();
      }

      @Override
      public int size() {
        return netlist.cellCount();
      }
    };
  }

  @Override
  public boolean containsVertex(Integer cell) {
    return cell >= 0 && cell < netlist.cellCount();
  }

  @Override
  public Set<Edge> outgoingEdgesOf(Integer cell) {
    int net = netlist.output(cell);
    Set<Edge> edges = new LinkedHashSet<>();
    for (int i = 0; i < netlist.fanOut(net); i++) {
      if (listens(netlist.reader(net, i))) {
        edges.add(new Edge(cell, netlist.reader(net, i)));
      }
    }
    return edges;
  }

  @Override
  public Set<Edge> incomingEdgesOf(Integer cell) {
    Set<Edge> edges = new LinkedHashSet<>();
    for (int pin = 0; listens(cell) && pin < netlist.fanIn(cell); pin++) {
      int driver = netlist.driver(netlist.input(cell, pin));
      if (driver >= 0) {
        edges.add(new Edge(driver, cell));
      }
    }
    return edges;
  }

  @Override
  public Set<Edge> edgesOf(Integer cell) {
    Set<Edge> edges = incomingEdgesOf(cell);
    edges.addAll(outgoingEdgesOf(cell));
    return edges;
  }

  @Override
  public Set<Edge> edgeSet() {
    Set<Edge> edges = new LinkedHashSet<>();
    vertexSet().forEach(cell -> edges.addAll(outgoingEdgesOf(cell)));
    return edges;
  }

  @Override
  public boolean containsEdge(Edge edge) {
    return incomingEdgesOf(edge.to()).contains(edge);
  }

  @Override
  public @Nullable Edge getEdge(Integer from, Integer to) {
    Edge edge = new Edge(from, to);
    return containsEdge(edge) ? edge : null;
  }

  @Override
  public Set<Edge> getAllEdges(Integer from, Integer to) {
    Edge edge = getEdge(from, to);
    return edge == null ? Set.of() : Set.of(edge);
  }

  @Override
  public Integer getEdgeSource(Edge edge) {
    return edge.from();
  }

  @Override
  public Integer getEdgeTarget(Edge edge) {
    return edge.to();
  }

  @Override
  public int inDegreeOf(Integer cell) {
    return incomingEdgesOf(cell).size();
  }

  @Override
  public int outDegreeOf(Integer cell) {
    return outgoingEdgesOf(cell).size();
  }

  @Override
  public int degreeOf(Integer cell) {
    return inDegreeOf(cell) + outDegreeOf(cell);
  }

  @Override
  public double getEdgeWeight(Edge edge) {
    return Graph.DEFAULT_EDGE_WEIGHT;
  }

  @Override
  public GraphType getType() {
    return new DefaultGraphType.Builder()
        .directed()
        .allowSelfLoops(true)
        .allowMultipleEdges(false)
        .modifiable(false)
        .build();
  }

  @Override
  public Supplier<Integer> getVertexSupplier() {
    throw readOnly();
  }

  @Override
  public Supplier<Edge> getEdgeSupplier() {
    throw readOnly();
  }

  @Override
  public Edge addEdge(Integer from, Integer to) {
    throw readOnly();
  }

  @Override
  public boolean addEdge(Integer from, Integer to, Edge edge) {
    throw readOnly();
  }

  @Override
  public Integer addVertex() {
    throw readOnly();
  }

  @Override
  public boolean addVertex(Integer cell) {
    throw readOnly();
  }

  @Override
  public Edge removeEdge(Integer from, Integer to) {
    throw readOnly();
  }

  @Override
  public boolean removeEdge(Edge edge) {
    throw readOnly();
  }

  @Override
  public boolean removeVertex(Integer cell) {
    throw readOnly();
  }

  @Override
  public void setEdgeWeight(Edge edge, double weight) {
    throw readOnly();
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("a netlist does not change");
  }
}
