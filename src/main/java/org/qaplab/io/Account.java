package org.qaplab.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What a reader left out of one file or took for granted, gathered into one line. */
public final class Account {
  private final Object source;
  private final Map<String, Set<String>> leftOut = new LinkedHashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  public Account(Object source) {
    this.source = source;
  }

  public void leaveOut(String name, String reason) {
    leftOut.computeIfAbsent(reason, r -> new LinkedHashSet<>()).add(name);
  }

  public void remark(String remark) {
    remarks.add(remark);
  }

  public boolean isEmpty() {
    return leftOut.isEmpty() && remarks.isEmpty();
  }

  /** Says nothing if there is nothing to say. */
  public void tell(Consumer<String> notes) {
    List<String> groups = new ArrayList<>();
    leftOut.forEach((reason, names) -> groups.add(Formats.some(names) + " (" + reason + ")"));
    List<String> parts = new ArrayList<>(remarks);
    if (!groups.isEmpty()) {
      parts.add(0, "left out " + String.join(", ", groups));
    }
    if (!parts.isEmpty()) {
      notes.accept(source + ": " + String.join("; ", parts));
    }
  }
}
