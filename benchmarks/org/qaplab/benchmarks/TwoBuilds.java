package org.qaplab.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;

/**
 * Times Table 1's algorithms in two builds: {@code OLD.jar NEW.jar SHARE [JVM OPTION...]}, where
 * the share is that of the paper's budget. Each build has a JVM of its own, and they take turns run
 * by run, so that a slow minute of the machine hits both. It prints a CSV table, and fails if the
 * two make different runs. Start it from the project's folder as a source file, with a build on the
 * class path.
 */
public final class TwoBuilds {
  private static final String SOURCE = "benchmarks/org/qaplab/benchmarks/TwoBuilds.java";
  private static final String SERVE = "--serve";
  private static final double WARM_UP_SHARE = 0.03;
  private static final List<String> INSTANCES =
      List.of("tai40a", "tai40b", "tai60a", "tai60b", "tai80a", "tai80b", "tai100a", "tai100b");
  private static final List<String> ALGORITHMS =
      List.of(
          "hamming-kmm",
          "hamming-kmm-linear",
          "hamming-mm-exponential",
          "hamming-mm-linear",
          "hamming-mm-estimated");

  private record Answer(double seconds, String run) {}

  private record Build(PrintStream requests, BufferedReader answers) {
    static Build start(String jar, List<String> options) throws IOException {
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(options);
      command.addAll(List.of("-cp", jar, SOURCE, SERVE));
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      return new Build(
          new PrintStream(process.getOutputStream(), true, UTF_8), process.inputReader(UTF_8));
    }

    Answer run(String instance, String algorithm, double share) throws IOException {
      requests.println(instance + " " + algorithm + " " + share);
      String[] words = requireNonNull(answers.readLine(), "a build has stopped").split(" ", 2);
      return new Answer(Double.parseDouble(words[0]), words[1]);
    }
  }

  private TwoBuilds() {}

  public static void main(String[] arguments) throws IOException {
    if (List.of(arguments).equals(List.of(SERVE))) {
      serve();
      return;
    }
    if (arguments.length < 3) {
      System.err.println("TwoBuilds takes OLD.jar NEW.jar SHARE [JVM OPTION...]");
      System.exit(2);
    }
    List<String> options = List.of(arguments).subList(3, arguments.length);
    Build older = Build.start(arguments[0], options);
    Build newer = Build.start(arguments[1], options);
    double share = Double.parseDouble(arguments[2]);
    race(older, newer, Math.min(share, WARM_UP_SHARE));
    System.out.println("instance,algorithm,old_seconds,new_seconds");
    race(older, newer, share).forEach(System.out::println);
  }

  private static List<String> race(Build older, Build newer, double share) throws IOException {
    List<String> rows = new ArrayList<>();
    for (String instance : INSTANCES) {
      for (String algorithm : ALGORITHMS) {
        Answer before = older.run(instance, algorithm, share);
        Answer after = newer.run(instance, algorithm, share);
        if (!before.run.equals(after.run)) {
          throw new IllegalStateException(
              "the runs of " + algorithm + " on " + instance + " differ");
        }
        rows.add(
            String.format(
                Locale.ROOT,
                "%s,%s,%.3f,%.3f",
                instance,
                algorithm,
                before.seconds,
                after.seconds));
      }
    }
    return rows;
  }

  /** Uses only the released API, so that it works with any build. */
  private static void serve() throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] words = line.split(" ", -1);
      Instance instance = InstanceLibrary.standard().load(words[0]);
      long whole = Budget.of(null, null, instance.size()).evaluations();
      Budget budget =
          Budget.ofEvaluations(Math.round(Double.parseDouble(words[2]) * (double) whole));
      Outcome outcome =
          Algorithms.standard()
              .solver(words[1], Map.of("as-published", true))
              .solve(instance, budget, 1);
      System.out.println(
          outcome.seconds()
              + " "
              + List.of(outcome.evaluations(), outcome.permutation(), outcome.trace()));
    }
  }
}
