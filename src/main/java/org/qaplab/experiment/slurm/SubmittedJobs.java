package org.qaplab.experiment.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.store.ManifestFile;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.RunStore;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Limits;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.TextFiles;

/** The jobs that were last submitted for a result folder. */
public final class SubmittedJobs {
  private final Path folder;
  private final Path list;
  private final Scheduler scheduler;

  public SubmittedJobs(Path folder, Map<String, String> environment) {
    this.folder = folder.toAbsolutePath().normalize();
    list = this.folder.resolve("slurm/jobs.txt");
    scheduler = new Scheduler(this.folder, environment);
  }

  void record(List<Job> jobs) {
    OutputFiles.replace(
        list, jobs.stream().map(job -> job.parsable() + "\n").collect(Collectors.joining()));
  }

  /** Each task divides the plan for itself, so runs would go missing if it changed between two. */
  public void requirePlanKeptWhileQueued(Manifest asked) {
    if (Files.exists(list) && ResultFolder.exists(folder)) {
      Manifest stored = ManifestFile.read(folder);
      if (!RunStore.extended(stored, asked, folder).plannedRuns().equals(stored.plannedRuns())) {
        requireNoneQueued();
      }
    }
  }

  /** Two tasks must never write one shard, and locks cannot be trusted across nodes. */
  void requireNoneQueued() {
    if (!Files.exists(list) || scheduler.find("sbatch").isEmpty()) {
      return;
    }
    List<Job> alive;
    try {
      alive = scheduler.stillQueued(Job.listedIn(TextFiles.read(list, Limits.OWN_FILE_BYTES)));
    } catch (IOException e) {
      throw new UncheckedIOException(FileFaults.cause(e), e);
    }
    if (!alive.isEmpty()) {
      List<String> words = new ArrayList<>(alive.get(0).clusterOption());
      alive.forEach(job -> words.add(job.number()));
      throw new BadInputException(
          "jobs for "
              + folder
              + " are still in the queue; wait, or run: scancel "
              + String.join(" ", words));
    }
  }
}
