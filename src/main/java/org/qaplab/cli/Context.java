package org.qaplab.cli;

import java.io.PrintWriter;
import java.util.Map;
import org.qaplab.problem.InstanceLibrary;

/** What a command has from outside: results go to {@code out}, everything else to {@code err}. */
record Context(
    PrintWriter out, PrintWriter err, Map<String, String> environment, boolean terminal) {
  void note(String message) {
    err.println(message);
    err.flush();
  }

  InstanceLibrary library(boolean offline) {
    return InstanceLibrary.from(environment, offline, this::note);
  }
}
