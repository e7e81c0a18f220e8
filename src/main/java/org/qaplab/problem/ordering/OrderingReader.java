package org.qaplab.problem.ordering;

import org.qaplab.io.Account;
import org.qaplab.io.Limits;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.text.Entries;
import org.qaplab.problem.text.NumberText;

/**
 * Reads n, then n rows. If each row is a line, n may be missing, or a best value may stand in its
 * place, as in RK-EDA's copies of LOLIB.
 */
final class OrderingReader {
  private OrderingReader() {}

  static Matrix read(InstanceFile file) {
    NumberText numbers = new NumberText(file.text(), file.source());
    Entries entries = numbers.entries();
    Account account = new Account(file.source());
    int n = (int) Math.sqrt(entries.count());
    int start = entries.count() - n * n;
    boolean statesSize = start == 1 && entries.isWhole(0, n, n);
    if (!statesSize) {
      if (start > 1 || !entries.breaksAt(start) || !entries.hasRows(start, n, n)) {
        throw numbers.fault(entries.isWhole(0, 2, Limits.SIZE) ? entries.count() : 0, why(entries));
      }
      // A value is the sum of many entries. One that could be a size is more likely a wrong size.
      if (start == 1 && entries.isWhole(0, 2, 2L * n)) {
        throw numbers.fault(0, why(entries));
      }
      if (start == 1) {
        account.leaveOut(entries.get(0).toPlainString(), "taken for a best value");
      }
      account.remark("n = " + n + " is taken from the rows");
    }
    if (n < 2 || n > Limits.SIZE) {
      throw file.refusal("n = " + n + " is outside the limits of 2 to " + Limits.SIZE);
    }
    numbers.requireNoWords(start, entries.count());
    numbers.requireEvenRows(start, n, n);
    Matrix gains = numbers.scaled(n * n, at -> start + at, (long) n * n, account).square(n);
    account.tell(file.notes());
    return gains;
  }

  private static String why(Entries entries) {
    if (!entries.isWhole(0, 2, Limits.SIZE)) {
      return "expected n, from 2 to " + Limits.SIZE + ", and then n rows of n numbers";
    }
    int n = entries.get(0).intValue();
    int found = entries.count() - 1;
    return "n = "
        + n
        + " needs "
        + n * n
        + " matrix entries, but there are "
        + found
        + (found < n * n ? "; is the file truncated?" : "; is n right?");
  }
}
