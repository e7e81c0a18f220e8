package org.qaplab;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qaplab.testing.Fixtures;

/** Programs written against a release keep compiling and linking. */
class ApiPromiseTest {
  /** Every public member of the API. Lines may be added, never changed or removed. */
  private static final List<String> RELEASED =
      Fixtures.read(Path.of("src/test/resources/released-api.txt")).lines().toList();

  @Test
  void everyReleasedMemberIsStillThere() throws ClassNotFoundException {
    assertThat(currentMembers()).containsAll(RELEASED);
  }

  /** What is not listed could be released and then removed unnoticed. */
  @Test
  void everyPublicMemberIsListed() throws ClassNotFoundException {
    assertThat(currentMembers())
        .filteredOn(member -> !RELEASED.contains(member))
        .as("members to add to released-api.txt, or to hide")
        .isEmpty();
  }

  /** Not judged by the list, to which a new abstract method would simply be added. */
  @Test
  void aPlugInNeedNotImplementAnythingNew() throws ClassNotFoundException {
    assertThat(currentMembers())
        .filteredOn(member -> member.startsWith("public abstract") && member.contains("("))
        .map(member -> member.replaceAll(".*\\.([\\w$]+\\.\\w+)\\(.*", "$1"))
        .containsExactlyInAnyOrder(
            "Algorithm.name",
            "Algorithm.description",
            "Algorithm.search",
            "RunWatcher.improved",
            "Problem.name",
            "Problem.description",
            "Problem.read",
            "Objective.size",
            "Objective.value",
            "QuadraticObjective.quadraticForm",
            "InsertionObjective.places",
            "InsertionObjective$Places.scan",
            "InsertionObjective$Places.valueAt",
            "InsertionObjective$WithPartialOrders.priority",
            "InsertionObjective$WithPartialOrders.scale",
            "TourObjective.distance");
  }

  /** Of the classes that the manual names in its paragraph on the API. */
  static List<String> currentMembers() throws ClassNotFoundException {
    String manual = Fixtures.read(Path.of("docs/extending.md"));
    String paragraph = manual.substring(manual.indexOf("The API is "));
    Stream.Builder<Class<?>> types = Stream.builder();
    for (String name :
        Pattern.compile("`[a-z.]*([A-Z][A-Za-z]+)`")
            .matcher(paragraph.substring(0, paragraph.indexOf("Programs")))
            .results()
            .map(found -> found.group(1))
            .toList()) {
      types.add(named(name));
    }
    return types.build().flatMap(ApiPromiseTest::members).sorted().toList();
  }

  private static Class<?> named(String name) throws ClassNotFoundException {
    for (String home : List.of("algorithm", "problem", "permutation", "io")) {
      if (ApiPromiseTest.class.getResource(home + "/" + name + ".class") != null) {
        return Class.forName("org.qaplab." + home + "." + name);
      }
    }
    throw new ClassNotFoundException(name);
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
            Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::toGenericString),
            Arrays.stream(type.getFields()).map(Field::toGenericString),
            Arrays.stream(type.getClasses())
                .filter(nested -> nested.getDeclaringClass() == type)
                .flatMap(ApiPromiseTest::members))
        .flatMap(lines -> lines);
  }
}
