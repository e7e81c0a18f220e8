package org.qaplab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.experiment.descriptor.DescriptorSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Prints the JSON Schema of descriptors, for editors.")
final class SchemaCommand implements Callable<Integer> {
  private final Context context;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Include the algorithms in this jar.")
  private List<Path> plugins = new ArrayList<>();

  @Option(names = "--tuning", description = "The schema of tuning descriptors, not of experiments.")
  private boolean tuning;

  SchemaCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    Algorithms algorithms = Algorithms.withPlugins(plugins);
    context
        .out()
        .println(
            tuning
                ? DescriptorSchema.ofTunings(algorithms)
                : DescriptorSchema.ofExperiments(algorithms));
    return Main.OK;
  }
}
