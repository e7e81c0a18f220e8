package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the command line in this JVM. Commands that could download are always told not to. */
public record Cli(int exitCode, String out, String err) {
  private static final Set<String> MAY_DOWNLOAD =
      Set.of("solve", "evaluate", "run", "verify", "study", "tune");

  public static Cli run(Object... arguments) {
    return runWith(Map.of(), arguments);
  }

  public static Cli runWith(Map<String, String> variables, Object... arguments) {
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("QAPLAB_CACHE", "target/no-instances");
    List<String> words = new ArrayList<>(Arrays.stream(arguments).map(Object::toString).toList());
    if (!words.isEmpty() && MAY_DOWNLOAD.contains(words.get(0))) {
      words.add("--offline");
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Context context = new Context(new PrintWriter(out), new PrintWriter(err), environment, false);
    int exitCode = Main.run(context, words.toArray(String[]::new));
    return new Cli(exitCode, out.toString(), err.toString());
  }

  public static Cli succeed(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.exitCode).as(result.err + result.out).isZero();
    return result;
  }

  /** Exit code 2, one line that names the cause, and no result. */
  public void assertRefused(String... causes) {
    assertThat(err).startsWith("qaplab: ").contains(causes).hasLineCount(1);
    assertThat(out).isEmpty();
    assertThat(exitCode).isEqualTo(2);
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
