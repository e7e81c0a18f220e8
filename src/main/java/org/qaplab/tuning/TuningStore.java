package org.qaplab.tuning;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Solver;
import org.qaplab.algorithm.registry.BuiltIn;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.descriptor.DocumentValue;
import org.qaplab.experiment.store.RecordLog;
import org.qaplab.io.BadInputException;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.system.Parallel;
import org.qaplab.problem.Instance;

/** The runs of a tuning, stored as they end. A run is known by its settings, instance and seed. */
final class TuningStore implements AutoCloseable {
  /** One run to make or look up. */
  record Job(String stage, Solver solver, Instance instance, long seed) {
    List<String> key() {
      String settings =
          solver.values().entrySet().stream()
              .map(Object::toString)
              .collect(Collectors.joining(" "));
      return List.of(stage, settings, instance.name(), Long.toString(seed));
    }
  }

  private static final String VERSION_KEY = "format_version";
  private static final String SUPPLIER_KEY = "supplier";
  private static final String VERSION = "1";
  private static final int REPLAYS = 3;
  private static final List<String> COLUMNS =
      List.of("stage", "settings", "instance", "seed", "scaled_cost");

  private final TuningPlan plan;
  private final Map<List<String>, Long> costs = new HashMap<>();
  private final RecordLog log;
  private final Path planFile;
  private boolean supplierInDoubt;

  /** The caller holds the folder's lock. */
  TuningStore(TuningPlan plan, Path folder) {
    this.plan = plan;
    planFile = folder.resolve("tuning.json");
    if (Files.exists(planFile)) {
      requireSamePlan();
    }
    Path file = folder.resolve("tuning-runs.csv");
    RecordLog.read(
        file, COLUMNS, cells -> costs.put(cells.subList(0, 4), Long.valueOf(cells.get(4))));
    if (!Files.exists(planFile)) {
      writePlan();
    }
    log = new RecordLog(file, COLUMNS);
  }

  private void writePlan() {
    ObjectNode json =
        new ObjectMapper().createObjectNode().put(VERSION_KEY, Integer.parseInt(VERSION));
    plan.fingerprint().forEach(json::put);
    json.put(SUPPLIER_KEY, AlgorithmEntry.supplierOf(plan.base().algorithm()));
    OutputFiles.replace(planFile, json.toPrettyString() + "\n");
  }

  private void requireSamePlan() {
    DocumentValue stored = DocumentValue.readOwn(planFile);
    if (!stored.get(VERSION_KEY).text().equals(VERSION)) {
      throw new BadInputException(planFile + " has a newer format; use a newer qaplab");
    }
    plan.fingerprint().forEach((key, value) -> requireSame(stored, key, value));
    Algorithm algorithm = plan.base().algorithm();
    if (stored.find(SUPPLIER_KEY).isPresent()) {
      requireSame(stored, SUPPLIER_KEY, AlgorithmEntry.supplierOf(algorithm));
    } else {
      supplierInDoubt = !BuiltIn.includes(algorithm) || BuiltIn.yieldsToPlugIns(algorithm);
    }
  }

  private void requireSame(DocumentValue stored, String key, String value) {
    String before = stored.get(key).text();
    if (!before.equals(value)) {
      throw new BadInputException(
          planFile
              + ": "
              + key
              + " was "
              + before
              + " and is now "
              + value
              + "; use another --out folder");
    }
  }

  /** A folder that names no supplier lists no jars either, so only a replay can tell. */
  private void settleSupplier(List<Job> jobs) {
    for (Job job :
        jobs.stream().filter(one -> costs.containsKey(one.key())).limit(REPLAYS).toList()) {
      if (solve(job) != cost(job)) {
        throw new BadInputException(
            planFile
                + ": its runs are those of another algorithm named "
                + plan.base().algorithm().name()
                + "; use another --out folder");
      }
    }
    supplierInDoubt = false;
    writePlan();
  }

  private long solve(Job job) {
    Budget budget = Budget.of(plan.evaluations(), null, job.instance().size());
    return job.solver().solve(job.instance(), budget, job.seed()).cost();
  }

  /** Makes the runs that are not stored yet. */
  void complete(List<Job> jobs, int threads) {
    if (supplierInDoubt) {
      settleSupplier(jobs);
    }
    Parallel.forEach(
        jobs.stream().filter(job -> !costs.containsKey(job.key())).toList(),
        threads,
        this::solve,
        (job, cost) -> {
          log.append(Stream.concat(job.key().stream(), Stream.of(cost.toString())).toList());
          costs.put(job.key(), cost);
        });
  }

  long cost(Job job) {
    return requireNonNull(costs.get(job.key()));
  }

  @Override
  public void close() {
    log.close();
  }
}
