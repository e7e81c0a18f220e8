package org.qaplab.permutation;

import org.apache.commons.rng.UniformRandomProvider;

/** Basic operations on permutations of 0..n-1. */
public final class Permutations {
  private Permutations() {}

  public static int[] identity(int n) {
    int[] permutation = new int[n];
    setIdentity(permutation);
    return permutation;
  }

  public static void setIdentity(int[] permutation) {
    for (int i = 0; i < permutation.length; i++) {
      permutation[i] = i;
    }
  }

  public static int[] uniform(int n, UniformRandomProvider random) {
    int[] permutation = new int[n];
    setUniform(permutation, random);
    return permutation;
  }

  /** The inside-out Fisher-Yates shuffle. */
  public static void setUniform(int[] permutation, UniformRandomProvider random) {
    for (int i = 0; i < permutation.length; i++) {
      int j = Draws.below(i + 1, random);
      permutation[i] = permutation[j];
      permutation[j] = i;
    }
  }

  public static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    invert(permutation, inverse);
    return inverse;
  }

  public static void invert(int[] permutation, int[] inverse) {
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
  }

  /** Sets result(i) = outer(inner(i)). */
  public static void compose(int[] outer, int[] inner, int[] result) {
    for (int i = 0; i < inner.length; i++) {
      result[i] = outer[inner[i]];
    }
  }

  /** Sets result = permutation ∘ centre⁻¹, which is as far from the identity as they are apart. */
  public static void relative(int[] permutation, int[] centre, int[] result) {
    for (int i = 0; i < centre.length; i++) {
      result[centre[i]] = permutation[i];
    }
  }

  public static void swap(int[] values, int i, int j) {
    int held = values[i];
    values[i] = values[j];
    values[j] = held;
  }

  public static boolean isPermutation(int[] values, int n) {
    if (values.length != n) {
      return false;
    }
    boolean[] seen = new boolean[n];
    for (int value : values) {
      if (value < 0 || value >= n || seen[value]) {
        return false;
      }
      seen[value] = true;
    }
    return true;
  }

  /** The form users see: numbered from 1, separated by spaces. */
  public static String format(int[] permutation) {
    StringBuilder text = new StringBuilder();
    for (int value : permutation) {
      text.append(text.length() == 0 ? "" : " ").append(value + 1);
    }
    return text.toString();
  }
}
