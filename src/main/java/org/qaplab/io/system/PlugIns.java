package org.qaplab.io.system;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;

/** Finds what users' jars supply. */
public final class PlugIns {
  private static final List<String> SERVICE_FILES =
      List.of(
          "META-INF/services/org.qaplab.algorithm.Algorithm",
          "META-INF/services/org.qaplab.problem.Problem");

  private PlugIns() {}

  /** From the jars and the class path. Refuses a jar that supplies nothing of any kind. */
  public static <T> List<T> load(Class<T> service, List<Path> jars) {
    URL[] urls = jars.stream().map(PlugIns::urlOf).toArray(URL[]::new);
    ClassLoader own = service.getClassLoader();
    try {
      return ServiceLoader.load(service, jars.isEmpty() ? own : new URLClassLoader(urls, own))
          .stream()
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException("cannot load a plug-in: " + e.getMessage(), e);
    }
  }

  private static URL urlOf(Path jar) {
    if (!Files.exists(jar)) {
      throw new BadInputException("the plug-in " + jar + " does not exist");
    }
    try (URLClassLoader alone = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      if (SERVICE_FILES.stream().allMatch(file -> alone.findResource(file) == null)) {
        throw new BadInputException(
            "the plug-in " + jar + " has no file " + String.join(" or ", SERVICE_FILES));
      }
      return alone.getURLs()[0];
    } catch (IOException e) {
      throw new BadInputException("cannot read " + jar + ": " + FileFaults.cause(e), e);
    }
  }
}
