package org.bitroot.curves.internal.sweep;

import java.util.Arrays;

/** Disjoint sets of the numbers from 0 on. The least member stands for each. */
public final class UnionFind {
  private int[] parents;
  private int size;

  /** Starts with so many sets of one. */
  public UnionFind(int size) {
    this.parents = new int[size + 16];
    this.size = size;
    Arrays.setAll(parents, i -> i);
  }

  /** Adds a set with the next number, and returns that. */
  int add() {
    if (size == parents.length) {
      parents = Arrays.copyOf(parents, 2 * size);
    }
    parents[size] = size;
    return size++;
  }

  /** Returns the least member of a number's set. */
  public int find(int member) {
    int root = member;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** Joins the sets of two numbers. */
  public void join(int a, int b) {
    int p = find(a);
    int q = find(b);
    parents[Math.max(p, q)] = Math.min(p, q);
  }

  /** Numbers the sets from 0 on, and returns the number of each member's. */
  int[] numbered() {
    int[] numbers = new int[size];
    for (int i = 0, sets = 0; i < size; i++) {
      numbers[i] = find(i) == i ? sets++ : numbers[find(i)];
    }
    return numbers;
  }
}
