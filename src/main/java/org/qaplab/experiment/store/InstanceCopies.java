package org.qaplab.experiment.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.io.BadInputException;
import org.qaplab.io.OutputFiles;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.Problem;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.problem.qap.Reduction;

/** The clean copies of instances in a result folder, which make it complete on any machine. */
public final class InstanceCopies {
  private InstanceCopies() {}

  public static Path fileOf(Path folder, String instance) {
    return folder.resolve("instances").resolve(OutputFiles.nameFor(instance) + ".dat");
  }

  /** What an external program reads: the plain QAP to which constraints and direction reduce. */
  public static Path fileToSearch(Path folder, Instance instance) {
    return Definition.of(instance).demands().isNone()
        ? fileOf(folder, instance.name())
        : folder
            .resolve("instances")
            .resolve("reduced")
            .resolve(OutputFiles.nameFor(instance.name()) + ".dat");
  }

  /** Those of QAPLIB and those that are generated are copied only when {@code all} is set. */
  public static void keep(
      Path folder, Manifest manifest, Function<String, Instance> instances, boolean all) {
    for (InstanceEntry entry : manifest.instances()) {
      Path file = fileOf(folder, entry.name());
      Instance instance = instances.apply(entry.name());
      if ((all || !isEasilyHad(instance.problem(), entry)) && !Files.exists(file)) {
        OutputFiles.replace(file, Definition.of(instance).text());
      }
      if (all && !Files.exists(fileToSearch(folder, instance))) {
        OutputFiles.replace(
            fileToSearch(folder, instance), new Reduction(instance).instance().toQaplibText());
      }
    }
  }

  private static boolean isEasilyHad(Problem problem, InstanceEntry entry) {
    return Catalogue.withChecksum(problem, entry.checksum())
        .filter(known -> known.isInQaplib() || known.file().isEmpty())
        .isPresent();
  }

  /** Whether the instance is neither in the folder nor on this machine, nor one of QAPLIB's. */
  public static boolean needsOwnDownload(
      Path folder, Manifest manifest, InstanceEntry entry, InstanceLibrary library) {
    Problem problem = entry.problem().find(manifest.plugins());
    return !Files.exists(fileOf(folder, entry.name()))
        && !isEasilyHad(problem, entry)
        && Catalogue.withChecksum(problem, entry.checksum())
            .filter(known -> library.forProblem(problem).findLocally(known.name()).isEmpty())
            .isPresent();
  }

  static void copy(Path from, Path to, Manifest manifest) {
    for (InstanceEntry entry : manifest.instances()) {
      Path source = fileOf(from, entry.name());
      if (Files.exists(source) && !Files.exists(fileOf(to, entry.name()))) {
        OutputFiles.replace(fileOf(to, entry.name()), out -> Files.copy(source, out));
      }
    }
  }

  public static Map<String, Instance> loadAll(
      Path folder, Manifest manifest, InstanceLibrary library) {
    Map<String, Instance> instances = new LinkedHashMap<>();
    manifest
        .instances()
        .forEach(entry -> instances.put(entry.name(), load(folder, manifest, entry, library)));
    return instances;
  }

  /** The first of the folders that has a copy of the instance. */
  public static Optional<Path> holderAmong(List<Path> folders, InstanceEntry entry) {
    return folders.stream().filter(one -> Files.exists(fileOf(one, entry.name()))).findFirst();
  }

  public static Instance load(
      Path folder, Manifest manifest, InstanceEntry entry, InstanceLibrary library) {
    Problem problem = entry.problem().find(manifest.plugins());
    Path file = fileOf(folder, entry.name());
    Optional<Catalogue.Entry> known = Catalogue.withChecksum(problem, entry.checksum());
    Supplier<Instance> copy = () -> Definition.read(problem, file, note -> {});
    Instance instance =
        Files.exists(file)
            ? copy.get()
            : known
                .map(one -> library.forProblem(problem).load(one.name()))
                .or(
                    () ->
                        problem
                            .generate(entry.name())
                            .map(objective -> Instance.of(entry.name(), problem, objective)))
                .orElseGet(copy);
    if (!instance.checksum().equals(entry.checksum())) {
      throw new BadInputException(file + " does not have the checksum in the manifest");
    }
    return instance.named(entry.name());
  }
}
