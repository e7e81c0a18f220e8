package org.qaplab.problem.request;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.io.table.NumberStyle;
import org.qaplab.permutation.Constraints;
import org.qaplab.problem.format.Layout;

/** Finds the facilities and locations of a layout by label or, failing that, by number from 1. */
final class PlacementNames {
  private final List<String> facilities;
  private final List<String> locations;

  PlacementNames(Layout layout) {
    List<String> numbers =
        IntStream.rangeClosed(1, layout.instance().size()).mapToObj(Integer::toString).toList();
    facilities = layout.facilities().isEmpty() ? numbers : layout.facilities();
    locations = layout.locations().isEmpty() ? numbers : layout.locations();
  }

  /** Spare locations are taken by facilities that stand for nothing. */
  Constraints noConstraints() {
    List<String> all = new ArrayList<>(facilities);
    all.addAll(Collections.nCopies(locations.size() - facilities.size(), "(empty)"));
    return new Constraints(all, locations);
  }

  int facilityCount() {
    return facilities.size();
  }

  /** A label may itself have an equals sign, so each one is tried as the divider. */
  int[] placement(String text) {
    int last = text.lastIndexOf('=');
    if (last < 0) {
      throw new BadInputException("'" + Formats.excerpt(text) + "' is not FACILITY=LOCATION");
    }
    int divider =
        IntStream.range(0, last)
            .filter(
                at ->
                    text.charAt(at) == '='
                        && find(text.substring(0, at), facilities).isPresent()
                        && find(text.substring(at + 1), locations).isPresent())
            .findFirst()
            .orElse(last);
    return placement(text.substring(0, divider), text.substring(divider + 1));
  }

  int[] placement(String facility, String location) {
    return new int[] {
      index("facility", facility, facilities), index("location", location, locations)
    };
  }

  boolean isFacility(String name) {
    return find(name, facilities).isPresent();
  }

  boolean isLocation(String name) {
    return find(name, locations).isPresent();
  }

  private static int index(String kind, String name, List<String> names) {
    return find(name, names)
        .orElseThrow(
            () ->
                NumberStyle.isDigits(name.strip()) && !name.isBlank()
                    ? new BadInputException(
                        String.format(
                            "there is no %s %s; the numbers are from 1 to %s",
                            kind, Formats.excerpt(name.strip()), names.size()))
                    : Spelling.unknown(kind, name.strip(), names));
  }

  private static OptionalInt find(String given, List<String> names) {
    String name = given.strip();
    int exact = names.indexOf(name);
    int index =
        exact >= 0
            ? exact
            : names.stream().map(Spelling::fold).toList().indexOf(Spelling.fold(name));
    // Where labels are numbers themselves, a number that is none of them is a mistake.
    if (index < 0
        && name.matches("[0-9]{1,9}")
        && names.stream().noneMatch(label -> label.matches("[0-9]+"))) {
      index = Integer.parseInt(name) - 1;
    }
    return index >= 0 && index < names.size() ? OptionalInt.of(index) : OptionalInt.empty();
  }
}
