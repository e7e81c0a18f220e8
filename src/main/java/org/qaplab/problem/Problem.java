package org.qaplab.problem;

import java.util.List;
import java.util.Optional;

/**
 * A kind of permutation problem: its name, and how its files are read. One object serves all runs.
 *
 * <p>List an implementation in {@code META-INF/services/org.qaplab.problem.Problem} of its jar.
 */
public interface Problem {
  /** The name in descriptors and after {@code --problem}, in lower case. */
  String name();

  String description();

  /** Raise this whenever a file would give other values, so that old and new are never mixed. */
  default int revision() {
    return 1;
  }

  /** Whether higher values are better. */
  default boolean maximises() {
    return false;
  }

  /**
   * Whether entry i of a permutation is the item that comes i-th, as in a schedule. If not, it is
   * what i is assigned to.
   */
  default boolean isOrder() {
    return true;
  }

  /** The endings of its files, the usual one first, and "" for none. They are sought in folders. */
  default List<String> extensions() {
    return List.of(".txt", ".dat");
  }

  /** Refuses a file that is no instance, with {@link InstanceFile#refusal}. */
  Objective read(InstanceFile file);

  /** The instances of a file that holds several, each as a file to {@link #read}. */
  default List<InstanceFile> split(InstanceFile file) {
    return List.of(file);
  }

  /** The usual name of an instance that goes by several. Both are in lower case. */
  default String usualName(String name) {
    return name;
  }

  /** A sentence for users on the names that {@link #generate} takes. */
  default Optional<String> generatedNames() {
    return Optional.empty();
  }

  /** The instance of this lower-case name, if it is one that needs no file. */
  default Optional<Objective> generate(String name) {
    return Optional.empty();
  }
}
