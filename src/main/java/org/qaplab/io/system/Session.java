package org.qaplab.io.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A program in a Linux session of its own. Its background children stay in that session when their
 * parents end, and the terminal's Ctrl-C reaches only qaplab, which can then tell it from a crash.
 */
final class Session implements AutoCloseable {
  private static final Optional<Path> SETSID =
      Executables.here().onPath("setsid").filter(found -> Files.exists(Path.of("/proc/self/stat")));

  /** Kills a process group when its input ends, which is how it learns of qaplab's kill -9. */
  private static final String GUARD = "read group && { read rest; kill -s KILL -- \"-$group\"; }";

  private static final int MOST_SWEEPS = 100;

  private final Process guard;
  private final Process leader;

  Session(ProcessBuilder builder) throws IOException {
    String setsid = SETSID.orElseThrow().toString();
    List<String> command = new ArrayList<>(builder.command());
    command.add(0, setsid);
    guard =
        new ProcessBuilder(setsid, "/bin/sh", "-c", GUARD)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    try {
      leader = builder.command(command).start();
    } catch (IOException e) {
      guard.destroyForcibly();
      throw e;
    }
    try {
      guard.getOutputStream().write((leader.pid() + "\n").getBytes(ISO_8859_1));
      guard.getOutputStream().flush();
    } catch (IOException guardIsGone) {
      // Every end but a kill -9 is still covered.
    }
  }

  static boolean isAvailable() {
    return SETSID.isPresent();
  }

  Process leader() {
    return leader;
  }

  /** Sweeps until none is left, because a member may start another while it is being killed. */
  void killMembers() {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<ProcessHandle> members = members();
      if (members.isEmpty()) {
        return;
      }
      members.forEach(ProcessHandle::destroyForcibly);
    }
  }

  List<ProcessHandle> members() {
    return ProcessHandle.allProcesses().filter(this::isMember).toList();
  }

  private boolean isMember(ProcessHandle process) {
    try {
      String stat = Files.readString(Path.of("/proc/" + process.pid() + "/stat"), ISO_8859_1);
      // After the name in brackets come the state, the parent, the group and the session.
      String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 5);
      return fields.length == 5
          && !fields[0].equals("Z")
          && fields[3].equals(Long.toString(leader.pid()));
    } catch (IOException endedMeanwhile) {
      return false;
    }
  }

  @Override
  public void close() {
    guard.destroyForcibly();
  }
}
