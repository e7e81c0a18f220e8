package org.qaplab.io.system;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the file that a program's name stands for, as the system's shell would. */
public final class Executables {
  private static final String USUAL_WINDOWS_ENDINGS = ".COM;.EXE;.BAT;.CMD";

  private final String searchPath;
  private final List<String> endings;

  /** The arguments are written as the variables PATH and PATHEXT are. */
  public Executables(String searchPath, String endings) {
    this.searchPath = searchPath;
    // The bare name comes last: on Windows it is often a script for another system.
    this.endings =
        Stream.concat(split(endings.toLowerCase(Locale.ROOT), ";"), Stream.of("")).toList();
  }

  public static Executables here() {
    boolean windows = File.separatorChar == '\\';
    return new Executables(
        Objects.toString(System.getenv("PATH"), ""),
        windows ? Objects.toString(System.getenv("PATHEXT"), USUAL_WINDOWS_ENDINGS) : "");
  }

  /** A name with a folder in it is taken from {@code directory}, and any other from the PATH. */
  public Optional<Path> find(String program, Path directory) {
    return program.contains("/") || program.contains(File.separator)
        ? in(directory.toString(), program)
        : onPath(program);
  }

  Optional<Path> onPath(String program) {
    return split(searchPath, File.pathSeparator)
        .flatMap(folder -> in(folder, program).stream())
        .findFirst();
  }

  private Optional<Path> in(String folder, String program) {
    try {
      return endings.stream()
          .map(ending -> Path.of(folder).resolve(program + ending).toAbsolutePath().normalize())
          .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
          .findFirst();
    } catch (InvalidPathException notAFileNameHere) {
      return Optional.empty();
    }
  }

  private static Stream<String> split(String list, String separator) {
    return Pattern.compile(separator).splitAsStream(list).filter(item -> !item.isEmpty());
  }
}
