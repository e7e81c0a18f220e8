package org.qaplab.problem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FilePatterns;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.TextFiles;
import org.qaplab.permutation.Demands;

/**
 * The text of a file, which any problem may try to read. It is fetched once, since a pipe gives it
 * only once.
 *
 * @param part which of the file's instances is meant, from 1, as in {@code file#3}; or −1
 */
public record InstanceSource(Path file, String text, int part) {
  private static final Pattern WITH_PART = Pattern.compile("(?s)(.+)#([0-9]{1,9})");
  private static final int WHOLE = -1;

  public static InstanceSource open(Path given) {
    Path file = fileOf(given);
    String name = given.toString();
    return new InstanceSource(
        file,
        TextFiles.read(file, Limits.INSTANCE_FILE_BYTES),
        file.equals(given) ? WHOLE : Integer.parseInt(name.substring(name.lastIndexOf('#') + 1)));
  }

  /** Without the number of a part, unless a file bears that very name. */
  static Path fileOf(Path given) {
    Matcher name = WITH_PART.matcher(given.toString());
    return name.matches() && !Files.exists(given) ? Path.of(name.group(1)) : given;
  }

  /** The same, or the first instance if none was chosen. */
  public InstanceSource orFirst() {
    return part == WHOLE ? new InstanceSource(file, text, 1) : this;
  }

  int countAs(Problem problem) {
    try {
      return problem.split(new InstanceFile(file.toString(), text, note -> {})).size();
    } catch (BadInputException toldWhenItIsRead) {
      return 1;
    }
  }

  /** The instance, named after the file. */
  public Instance readAs(Problem problem, Consumer<String> notes) {
    List<InstanceFile> parts = problem.split(new InstanceFile(file.toString(), text, notes));
    if (part == WHOLE ? parts.size() != 1 : part < 1 || part > parts.size()) {
      throw new BadInputException(
          file
              + " holds "
              + Formats.count(parts.size(), "instance")
              + (parts.size() == 1 ? "" : "; choose one, from " + file + "#1 to #" + parts.size()));
    }
    InstanceFile chosen = parts.get(orFirst().part - 1);
    Objective objective = problem.read(chosen);
    String name = FilePatterns.stemOf(file) + (parts.size() > 1 ? "#" + part : "");
    try {
      Demands stated =
          objective instanceof Matrices
              ? Demands.in(chosen.text(), objective.size())
              : Demands.NONE;
      return new Definition(problem, objective, chosen.text()).with(stated).named(name);
    } catch (BadInputException e) {
      throw e.in(file);
    }
  }
}
