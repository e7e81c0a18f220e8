package org.qaplab.report.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.ProblemEntry;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Hashes;

/** The numbers by which the IOHprofiler tools know instances. */
final class FunctionNumbers {
  /** iohinspector has 16 bits for a number. No two catalogue instances collide below this one. */
  private static final int LARGEST = 32_767;

  private FunctionNumbers() {}

  /**
   * By instance name. A number comes from the name and the matrices, so it is the same in every
   * experiment, unless another instance of the experiment has it: then the next free one is taken.
   */
  static Map<String, Integer> of(List<InstanceEntry> instances) {
    if (instances.size() > LARGEST) {
      throw new BadInputException("an export holds at most " + LARGEST + " instances");
    }
    Map<String, Integer> numbers = new HashMap<>();
    Set<Integer> taken = new HashSet<>();
    for (InstanceEntry instance : instances) {
      int number = (int) (1 + hashOf(instance) % LARGEST);
      while (!taken.add(number)) {
        number = number % LARGEST + 1;
      }
      numbers.put(instance.name(), number);
    }
    return numbers;
  }

  /** The number in older exports, whose files a new one replaces. */
  static long nineDigitNumber(InstanceEntry instance) {
    return 1 + hashOf(instance) % 999_999_999;
  }

  private static long hashOf(InstanceEntry instance) {
    // Two problems can share a file, as the flow shops do.
    return instance.problem().equals(ProblemEntry.QAP)
        ? Hashes.seed(instance.name(), instance.checksum())
        : Hashes.seed(instance.name(), instance.checksum(), instance.problem().name());
  }
}
