package org.qaplab.problem.flowshop;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.qaplab.io.Account;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.text.Entries;
import org.qaplab.problem.text.NumberText;
import org.qaplab.problem.text.Scaled;

/**
 * Reads the numbers of jobs and machines, perhaps a seed and bounds, and then the times: a row for
 * each machine, a row for each job, or pairs of a machine and a time. RK-EDA's files have only a
 * best value above their rows.
 */
final class FlowShopReader {
  private static final int LONGEST_HEADER = 5;

  private final NumberText numbers;
  private final Entries entries;
  private final Account account;

  private FlowShopReader(InstanceFile file) {
    numbers = new NumberText(file.text(), file.source());
    entries = numbers.entries();
    account = new Account(file.source());
  }

  static Times read(InstanceFile file) {
    FlowShopReader reader = new FlowShopReader(file);
    Times times = reader.hasOnlyBestValue() ? reader.belowBestValue() : reader.belowSizes();
    reader.account.tell(file.notes());
    return times;
  }

  /** Each part keeps the numbers of its lines. */
  static List<InstanceFile> split(InstanceFile file) {
    List<Integer> starts = new FlowShopReader(file).firstLines();
    if (starts.size() < 2) {
      return List.of(file);
    }
    List<String> lines = file.text().lines().toList();
    List<InstanceFile> parts = new ArrayList<>();
    for (int part = 0; part < starts.size(); part++) {
      int from = starts.get(part) - 1;
      int to = part + 1 < starts.size() ? starts.get(part + 1) - 1 : lines.size();
      String text = "\n".repeat(from) + String.join("\n", lines.subList(from, to));
      parts.add(new InstanceFile(file.source(), text, file.notes()));
    }
    return parts;
  }

  /** An instance follows another if a header like the first stands where the times end. */
  private List<Integer> firstLines() {
    List<Integer> lines = new ArrayList<>();
    int header = entries.firstLineLength();
    int at = 0;
    while (header >= 2
        && header <= LONGEST_HEADER
        && lines.size() <= Limits.SIZE
        && hasSizesAt(at)
        && entries.breaksAt(at)
        && entries.restOfLine(at) == header) {
      lines.add(entries.lineOf(at));
      int machines = entries.get(at + 1).intValue();
      int cells = entries.get(at).intValue() * machines;
      boolean arePairs = machines > 1 && firstStrayMachine(at + header, cells, machines) < 0;
      at += header + (arePairs ? 2 : 1) * cells;
    }
    // Numbers that merely begin like a second instance are a fault of the first.
    return at == entries.count() || lines.size() > 2 ? lines : List.of();
  }

  private boolean hasSizesAt(int at) {
    return entries.isWhole(at, 2, Limits.SIZE) && entries.isWhole(at + 1, 1, Limits.SIZE);
  }

  private boolean hasOnlyBestValue() {
    if (entries.firstLineLength() > 1 || entries.lines() < 2 || entries.restOfLine(1) < 2) {
      return false;
    }
    int jobs = entries.restOfLine(1);
    // No schedule is shorter than the work of its first machine, while a size is far less.
    BigDecimal work =
        IntStream.rangeClosed(1, jobs)
            .mapToObj(entries::get)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    double square = Math.pow(entries.get(0).doubleValue(), 2);
    boolean isSizeOfMatrices = square > 0 && (entries.count() - 1) % square == 0;
    return entries.get(0).compareTo(work) >= 0 && !isSizeOfMatrices;
  }

  private Times belowBestValue() {
    int jobs = entries.restOfLine(1);
    int machines = entries.lines() - 1;
    if (Math.max(jobs, machines) > Limits.SIZE) {
      throw numbers.fault(1, "there may be at most " + Limits.SIZE + " jobs, and as many machines");
    }
    for (int at = 1; at < entries.count(); at += jobs) {
      if (entries.restOfLine(at) != jobs) {
        throw numbers.fault(at, "this row has " + entries.restOfLine(at) + " times, not " + jobs);
      }
    }
    numbers.requireNoWords(1, entries.count());
    account.leaveOut(entries.get(0).toPlainString(), "taken for a best value");
    account.remark(shape(jobs, machines) + ", with a row for each machine");
    return times(jobs, machines, cell -> 1 + cell % machines * jobs + cell / machines);
  }

  private Times belowSizes() {
    int length = entries.firstLineLength();
    if (!hasSizesAt(0) || (length == 1 && entries.restOfLine(1) > 1)) {
      throw numbers.fault(
          0,
          "a flow shop begins with its numbers of jobs (2 to "
              + Limits.SIZE
              + ") and of machines (1 to "
              + Limits.SIZE
              + ")");
    }
    int jobs = entries.get(0).intValue();
    int machines = entries.get(1).intValue();
    int cells = jobs * machines;
    int start = length >= 2 && length <= LONGEST_HEADER ? length : 2;
    int found = entries.count() - start;
    numbers.requireNoWords(start, entries.count());
    IntStream.range(2, start)
        .forEach(at -> account.leaveOut(entries.get(at).toPlainString(), "a seed or bounds"));
    if (found == 2 * cells) {
      int stray = firstStrayMachine(start, cells, machines);
      if (stray >= 0) {
        throw numbers.fault(
            stray,
            "these are twice the times of "
                + shape(jobs, machines)
                + ", but not pairs of a machine and a time with the machines in order; a job shop"
                + " is not supported");
      }
      return times(jobs, machines, cell -> start + 2 * cell + 1);
    }
    if (found != cells) {
      throw numbers.fault(
          start + cells,
          shape(jobs, machines)
              + " need "
              + cells
              + " times, but there are "
              + found
              + (found < cells ? "; is the file truncated?" : "; are the sizes right?"));
    }
    if (jobs != machines && machines > 1 && entries.hasRows(start, jobs, machines)) {
      account.remark(shape(jobs, machines) + ", with a row for each job");
      return times(jobs, machines, cell -> start + cell);
    }
    numbers.requireEvenRows(start, machines, jobs);
    if (jobs != machines && machines > 1) {
      numbers.requireEvenRows(start, jobs, machines);
    }
    return times(jobs, machines, cell -> start + cell % machines * jobs + cell / machines);
  }

  /** The first entry that should count the machines, from 0 or 1, and does not; or −1. */
  private int firstStrayMachine(int start, int cells, int machines) {
    int first = entries.isWhole(start, 1, 1) ? 1 : 0;
    for (int cell = 0; cell < cells; cell++) {
      int machine = first + cell % machines;
      if (!entries.isWhole(start + 2 * cell, machine, machine)) {
        return start + 2 * cell;
      }
    }
    return -1;
  }

  /** The index says where each time stands, for the times counted job by job. */
  private Times times(int jobs, int machines, IntUnaryOperator index) {
    // The flow time sums n finishing times, each a path of fewer than n + m times.
    Scaled scaled =
        numbers.scaled(jobs * machines, index, (long) jobs * (jobs + machines), account);
    long[][] byJob = new long[jobs][machines];
    for (int cell = 0; cell < jobs * machines; cell++) {
      if (scaled.get(cell) < 0) {
        int at = index.applyAsInt(cell);
        throw numbers.fault(at, "the time " + entries.get(at).toPlainString() + " is negative");
      }
      byJob[cell / machines][cell % machines] = scaled.get(cell);
    }
    return new Times(byJob, scaled.decimals());
  }

  private static String shape(int jobs, int machines) {
    return jobs + " jobs on " + Formats.count(machines, "machine");
  }
}
