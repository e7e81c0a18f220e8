package org.qaplab.problem.flowshop;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Taillard's 120 flow shops (European Journal of Operational Research 64, 1993), from his seeds.
 */
final class TaillardShops {
  private static final long MODULUS = Integer.MAX_VALUE;
  private static final int PER_SIZE = 10;
  private static final Pattern BY_NUMBER = Pattern.compile("tai?([0-9]{1,3})");
  private static final Pattern BY_SIZE_FROM_0 =
      Pattern.compile("tai([0-9]{2,3})[_-]([0-9]{1,2})[_-]([0-9])");
  private static final Pattern BY_SIZE_FROM_1 =
      Pattern.compile("([0-9]{2,3})x([0-9]{1,2})_(0?[1-9]|10)");

  private record Size(int jobs, int machines) {}

  private static final List<Size> SIZES =
      List.of(
          new Size(20, 5),
          new Size(20, 10),
          new Size(20, 20),
          new Size(50, 5),
          new Size(50, 10),
          new Size(50, 20),
          new Size(100, 5),
          new Size(100, 10),
          new Size(100, 20),
          new Size(200, 10),
          new Size(200, 20),
          new Size(500, 20));

  private static final int[] SEEDS = {
    873654221,
    379008056,
    1866992158,
    216771124,
    495070989,
    402959317,
    1369363414,
    2021925980,
    573109518,
    88325120,
    587595453,
    1401007982,
    873136276,
    268827376,
    1634173168,
    691823909,
    73807235,
    1273398721,
    2065119309,
    1672900551,
    479340445,
    268827376,
    1958948863,
    918272953,
    555010963,
    2010851491,
    1519833303,
    1748670931,
    1923497586,
    1829909967,
    1328042058,
    200382020,
    496319842,
    1203030903,
    1730708564,
    450926852,
    1303135678,
    1273398721,
    587288402,
    248421594,
    1958948863,
    575633267,
    655816003,
    1977864101,
    93805469,
    1803345551,
    49612559,
    1899802599,
    2013025619,
    578962478,
    1539989115,
    691823909,
    655816003,
    1315102446,
    1949668355,
    1923497586,
    1805594913,
    1861070898,
    715643788,
    464843328,
    896678084,
    1179439976,
    1122278347,
    416756875,
    267829958,
    1835213917,
    1328833962,
    1418570761,
    161033112,
    304212574,
    1539989115,
    655816003,
    960914243,
    1915696806,
    2013025619,
    1168140026,
    1923497586,
    167698528,
    1528387973,
    993794175,
    450926852,
    1462772409,
    1021685265,
    83696007,
    508154254,
    1861070898,
    26482542,
    444956424,
    2115448041,
    118254244,
    471503978,
    1215892992,
    135346136,
    1602504050,
    160037322,
    551454346,
    519485142,
    383947510,
    1968171878,
    540872513,
    2013025619,
    475051709,
    914834335,
    810642687,
    1019331795,
    2056065863,
    1342855162,
    1325809384,
    1988803007,
    765656702,
    1368624604,
    450181436,
    1927888393,
    1759567256,
    606425239,
    19268348,
    1298201670,
    2041736264,
    379756761,
    28837162
  };

  private TaillardShops() {}

  /** ta001 for any of its names. Any other name stays. */
  static String usualName(String name) {
    int number = numberOf(name);
    return number == 0 ? name : "ta" + Integer.toString(1000 + number).substring(1);
  }

  static Optional<Times> named(String name) {
    int number = numberOf(name);
    if (number == 0) {
      return Optional.empty();
    }
    Size size = SIZES.get((number - 1) / PER_SIZE);
    long state = SEEDS[number - 1];
    long[][] byJob = new long[size.jobs()][size.machines()];
    for (int machine = 0; machine < size.machines(); machine++) {
      for (long[] job : byJob) {
        state = 16807 * state % MODULUS;
        job[machine] = 1 + 99 * state / MODULUS;
      }
    }
    return Optional.of(new Times(byJob, 0));
  }

  /** From 1 to 120, or 0 for a name that is none of them. */
  private static int numberOf(String name) {
    Matcher plain = BY_NUMBER.matcher(name);
    if (plain.matches()) {
      int number = Integer.parseInt(plain.group(1));
      return number <= SEEDS.length ? number : 0;
    }
    return Math.max(
        numberBySize(BY_SIZE_FROM_0.matcher(name), 1),
        numberBySize(BY_SIZE_FROM_1.matcher(name), 0));
  }

  private static int numberBySize(Matcher name, int shift) {
    if (!name.matches()) {
      return 0;
    }
    int size =
        SIZES.indexOf(new Size(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))));
    return size < 0 ? 0 : size * PER_SIZE + Integer.parseInt(name.group(3)) + shift;
  }
}
