package org.qaplab.algorithm;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.qaplab.algorithm.registry.BuiltIn;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Spelling;

/** The algorithms that can be named: the built-in ones and those found in plug-in jars. */
public final class Algorithms {
  private final Map<String, Algorithm> byName = new LinkedHashMap<>();

  private Algorithms(ClassLoader plugins) {
    BuiltIn.all().forEach(this::add);
    try {
      ServiceLoader.load(Algorithm.class, plugins).forEach(this::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException("cannot load a plug-in: " + e.getMessage(), e);
    }
  }

  /** The built-in algorithms and any on the class path. */
  public static Algorithms standard() {
    return new Algorithms(Algorithms.class.getClassLoader());
  }

  public static Algorithms withPlugins(List<Path> jars) {
    if (jars.isEmpty()) {
      return standard();
    }
    URL[] urls = jars.stream().map(Algorithms::urlOf).toArray(URL[]::new);
    return new Algorithms(new URLClassLoader(urls, Algorithms.class.getClassLoader()));
  }

  public List<Algorithm> all() {
    return List.copyOf(byName.values());
  }

  public Algorithm get(String name) {
    Algorithm algorithm = byName.get(Spelling.fold(name));
    if (algorithm == null) {
      throw Spelling.unknown("algorithm", name, byName.keySet());
    }
    return algorithm;
  }

  public Solver solver(String name, Map<String, ?> parameters) {
    return new Solver(get(name), parameters);
  }

  private void add(Algorithm algorithm) {
    Algorithm namesake = byName.put(Spelling.fold(algorithm.name()), algorithm);
    if (namesake != null && !BuiltIn.yieldsToPlugIns(namesake)) {
      throw new BadInputException("two algorithms are named '" + algorithm.name() + "'");
    }
  }

  private static URL urlOf(Path jar) {
    String services = "META-INF/services/" + Algorithm.class.getName();
    if (!Files.exists(jar)) {
      throw new BadInputException("the plug-in " + jar + " does not exist");
    }
    try (URLClassLoader alone = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      if (alone.findResource(services) == null) {
        throw new BadInputException("the plug-in " + jar + " has no file " + services);
      }
      return alone.getURLs()[0];
    } catch (IOException e) {
      throw new BadInputException("cannot read " + jar + ": " + FileFaults.cause(e), e);
    }
  }
}
