package org.qaplab.problem.catalogue;

import java.io.IOException;
import java.util.function.BiConsumer;

/** A place from which all of QAPLIB can be downloaded. */
public interface QaplibSource {
  String description();

  default boolean isUsable() {
    return true;
  }

  /** Hands over the name and content of each instance file. */
  void fetch(BiConsumer<String, byte[]> receiver) throws IOException;
}
