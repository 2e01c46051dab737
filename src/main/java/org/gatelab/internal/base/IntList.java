package org.gatelab.internal.base;

import java.util.Arrays;

/** A growable list of unboxed ints. */
public final class IntList {
  private int[] items = new int[8];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + (size >> 1));
    }
    items[size++] = value;
  }

  /** Appends all the values. */
  public void addAll(int[] values) {
    for (int value : values) {
      add(value);
    }
  }

  /** The value at {@code index}, which must be below the size. */
  public int get(int index) {
    return items[index];
  }

  /** Replaces the value at {@code index}, which must be below the size. */
  public void set(int index, int value) {
    items[index] = value;
  }

  /** Removes and returns the last value. */
  public int pop() {
    return items[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Empties the list and keeps its storage. */
  public void clear() {
    size = 0;
  }

  /** A copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
