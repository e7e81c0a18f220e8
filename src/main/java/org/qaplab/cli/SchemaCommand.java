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

@Command(description = "Prints the JSON Schema of experiment descriptors, for editors.")
final class SchemaCommand implements Callable<Integer> {
  private final Context context;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Include the algorithms in this jar.")
  private List<Path> plugins = new ArrayList<>();

  SchemaCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    context.out().println(DescriptorSchema.of(Algorithms.withPlugins(plugins)));
    return Main.OK;
  }
}
