package org.qaplab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Budget;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;
import org.qaplab.problem.Instance;
import org.qaplab.report.table.RecordCsv;
import org.qaplab.report.table.TextTable;
import org.qaplab.study.Ablation;
import org.qaplab.study.DifferingTerms;
import org.qaplab.study.Figures;
import org.qaplab.study.ModelCurves;
import org.qaplab.study.Scaling;
import org.qaplab.study.Smoothness;
import org.qaplab.study.StudyTables;
import org.qaplab.study.ThetaResponse;
import org.qaplab.study.TimeShare;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Makes one of the paper's figures, as CSV, PNG and SVG.",
    synopsisSubcommandLabel = "STUDY",
    footer = {"%nExample:", "  qaplab study time-share --sizes 20,40,60 --repeats 5"})
final class StudyCommand {
  private static final String INSTANCES =
      "Names or files, separated by commas (default: the paper's).";
  private static final String SIZES = "Separated by commas (default: ${DEFAULT-VALUE}).";
  private static final String EVALUATIONS =
      "A number or a formula in n (default: ${DEFAULT-VALUE}).";
  private static final String REPEATS = "Timed runs at each size (default: ${DEFAULT-VALUE}).";
  private static final String SAMPLES = "Samples at each point (default: ${DEFAULT-VALUE}).";
  private static final int MAX_REPEATS = 1000;

  /** How thoroughly a landscape is sampled. */
  static final class Effort {
    @Option(names = "--instances", split = ",", paramLabel = "INSTANCE", description = INSTANCES)
    private @Nullable List<String> instances;

    @Option(
        names = "--optima",
        paramLabel = "N",
        description = "Local optima (default: ${DEFAULT-VALUE}).")
    private int optima = 100;

    @Option(
        names = "--samples",
        paramLabel = "N",
        description = "Samples per optimum and point (default: ${DEFAULT-VALUE}).")
    private int samples = 50;

    int optima() {
      return Ranges.require("--optima", optima, 1, 5000);
    }

    int samples() {
      return Ranges.require("--samples", samples, 1, 5000);
    }
  }

  /** The sizes of a study that needs no instance. */
  static final class Sizes {
    @Option(
        names = "--sizes",
        split = ",",
        paramLabel = "N",
        defaultValue = "20",
        description = SIZES)
    private List<Integer> sizes;

    List<Integer> values() {
      return checked(sizes);
    }
  }

  private final Context context;

  StudyCommand(Context context) {
    this.context = context;
  }

  @Command(
      name = "time-share",
      description = "The share of a run spent evaluating. Run nothing else meanwhile.")
  void timeShare(
      @Option(
              names = "--sizes",
              split = ",",
              paramLabel = "N",
              defaultValue = "10,20,30,40,50,60,70,80,90,100",
              description = "Of tai*a. " + SIZES)
          List<Integer> sizes,
      @Option(
              names = "--instances",
              split = ",",
              paramLabel = "INSTANCE",
              description = "Names or files, in place of tai*a.")
          @Nullable List<String> names,
      @Option(
              names = "--evaluations",
              paramLabel = "N",
              defaultValue = Budget.STANDARD,
              description = EVALUATIONS)
          String evaluations,
      @Option(names = "--repeats", paramLabel = "N", defaultValue = "3", description = REPEATS)
          int repeats,
      @Mixin StudyOptions options) {
    Figures figures = options.figures(context);
    List<Instance> instances =
        options.instances(
            names, checked(sizes).stream().map(n -> "tai" + n + "a").toList(), context);
    List<TimeShare.Row> rows =
        TimeShare.measure(
            instances,
            evaluations,
            Ranges.require("--repeats", repeats, 1, MAX_REPEATS),
            options.seed(),
            context::note);
    figures.timeShare(rows);
    context.out().print(StudyTables.timeShare(rows));
  }

  @Command(
      name = "scaling",
      description = "Runtime per evaluation and term, on leading submatrices.")
  void scaling(
      @Option(
              names = {"--instance", "--instances"},
              paramLabel = "INSTANCE",
              description = "The instance to cut (default: tai256c).")
          @Nullable String name,
      @Option(
              names = "--sizes",
              split = ",",
              paramLabel = "N",
              description = "Separated by commas (default: eight even steps).")
          @Nullable List<Integer> sizes,
      @Option(
              names = "--evaluations",
              paramLabel = "N",
              defaultValue = "1000000",
              description = EVALUATIONS)
          String evaluations,
      @Option(names = "--repeats", paramLabel = "N", defaultValue = "1", description = REPEATS)
          int repeats,
      @Mixin StudyOptions options) {
    Figures figures = options.figures(context);
    Ranges.require("--repeats", repeats, 1, MAX_REPEATS);
    for (Instance whole :
        options.instances(name == null ? null : List.of(name), List.of("tai256c"), context)) {
      List<Integer> steps =
          IntStream.rangeClosed(1, 8)
              .mapToObj(step -> Math.max(2, whole.size() * step / 8))
              .toList();
      figures.scaling(
          Scaling.measure(
              whole, checked(sizes == null ? steps : sizes), evaluations, repeats, options.seed()));
    }
  }

  @Command(
      name = "differing-terms",
      description = "Objective terms that differ at distance k, under four distances.")
  void differingTerms(
      @Mixin Sizes sizes,
      @Option(names = "--samples", paramLabel = "N", defaultValue = "2000", description = SAMPLES)
          int samples,
      @Mixin StudyOptions options) {
    Ranges.require("--samples", samples, 1, 1_000_000);
    options
        .figures(context)
        .differingTerms(
            sizes.values().stream()
                .flatMap(n -> DifferingTerms.measure(n, samples, options.seed()).stream())
                .toList());
  }

  @Command(
      name = "smoothness",
      description = "The change in cost around local optima, under four distances.")
  void smoothness(@Mixin Effort effort, @Mixin StudyOptions options) {
    Figures figures = options.figures(context);
    List<String> papers = List.of("bur26a", "tai36a", "lipa50b", "sko42", "tai27e02", "tai45e02");
    List<List<Smoothness.Row>> byInstance =
        options.instances(effort.instances, papers, context).stream()
            .map(
                instance ->
                    Smoothness.measure(instance, effort.optima(), effort.samples(), options.seed()))
            .toList();
    List<Smoothness.Ranking> rankings = byInstance.stream().map(Smoothness::rank).toList();
    figures.smoothness(byInstance.stream().flatMap(List::stream).toList(), rankings);
    context
        .out()
        .print("Mean normalised change in cost\n" + TextTable.of(RecordCsv.rows(rankings)));
  }

  @Command(
      name = "model",
      description = "p(sigma) and p(K) of the Hamming Mallows model, and the schedule.")
  void model(
      @Mixin Sizes sizes,
      @Option(
              names = "--thetas",
              split = ",",
              paramLabel = "T",
              defaultValue = "0,1,2,3,4",
              description = SIZES)
          List<Double> thetas,
      @Option(
              names = "--gamma",
              paramLabel = "G",
              defaultValue = "5.14",
              description = "Of the schedule (default: ${DEFAULT-VALUE}).")
          double gamma,
      @Mixin StudyOptions options) {
    if (thetas.isEmpty()
        || !Stream.concat(thetas.stream(), Stream.of(gamma))
            .allMatch(value -> value >= 0 && value <= 40)) {
      throw new BadInputException("--thetas and --gamma must be from 0 to 40");
    }
    options
        .figures(context)
        .model(
            sizes.values().stream().flatMap(n -> ModelCurves.laws(n, thetas).stream()).toList(),
            ModelCurves.schedule(gamma));
  }

  @Command(
      name = "theta-response",
      description = "Theta, E[K] and the change in cost around local optima.")
  void thetaResponse(@Mixin Effort effort, @Mixin StudyOptions options) {
    Figures figures = options.figures(context);
    List<ThetaResponse.Row> rows =
        options.instances(effort.instances, List.of("tai125e01"), context).stream()
            .flatMap(
                instance ->
                    ThetaResponse.measure(
                        instance, effort.optima(), effort.samples(), options.seed())
                        .stream())
            .toList();
    if (rows.isEmpty()) {
      context.note("The figure theta-response was not made; --instances chooses another instance");
    } else {
      figures.thetaResponse(rows);
    }
  }

  @Command(
      name = "ablation",
      description = "Mean ARDP of each Hamming variant by its number of free parameters.")
  void ablation(
      @Option(
              names = "--results",
              paramLabel = "DIR",
              description =
                  "A result folder (default: results/experiment-1, else the reference one).")
          @Nullable Path chosen,
      @Mixin StudyOptions options) {
    Optional<Path> folder =
        chosen != null
            ? Optional.of(chosen)
            : Stream.concat(
                    Stream.of(Path.of("results", "experiment-1")),
                    Installation.home()
                        .map(home -> home.resolve("results/reference/experiment-1"))
                        .stream())
                .filter(ResultFolder::exists)
                .findFirst();
    if (folder.isEmpty()) {
      context.note("Skipped: the figure ablation needs stored results; run experiment-1 first");
      return;
    }
    context.note("The ablation diagram is of " + folder.get());
    options.figures(context).ablation(Ablation.of(new ResultFolder(folder.get())));
  }

  private static List<Integer> checked(List<Integer> sizes) {
    Ranges.require("the number of --sizes", sizes.size(), 1, 100);
    return sizes.stream()
        .map(n -> Ranges.require("--sizes", n, 2, Limits.SIZE))
        .distinct()
        .sorted()
        .toList();
  }
}
