package org.qaplab;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Problems;
import org.qaplab.problem.evaluation.Evaluators;

class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "io",
          "permutation",
          "problem",
          "model",
          "algorithm",
          "experiment",
          "analysis",
          "report",
          "study",
          "tuning",
          "cli");
  private static final int MOST_FILES = 16;
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Run.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void aPackageImportsOnlyThoseAboveIt() {
    for (int i = 0; i < ORDER.size(); i++) {
      for (String later : ORDER.subList(i + 1, ORDER.size())) {
        forbid(ORDER.get(i), later);
      }
    }
    assertThat(CLASSES).allMatch(type -> ORDER.contains(type.getPackageName().split("\\.", -1)[2]));
  }

  /** The registries and readers of the API need a way down to their implementations. */
  @Test
  void subpackagesFormNoCircle() {
    slices()
        .matching("org.qaplab.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            belongToAnyOf(
                Algorithms.class, InstanceLibrary.class, Problems.class, InstanceFile.class),
            alwaysTrue())
        .check(CLASSES);
  }

  @Test
  void modelsKnowNothingOfTheQap() {
    forbid("model", "problem");
  }

  @Test
  void theSolversUseOnlyWhatAPlugInMay() {
    noClasses()
        .that()
        .resideInAPackage("org.qaplab.algorithm.search")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(PrivateDoor.class, Matrices.class, Evaluators.class)
        .check(CLASSES);
  }

  /** There is a file for each command, so their folder is as long as the help. */
  @Test
  void aFolderIsSmallAndSaysWhatBelongsInIt() {
    CLASSES.stream()
        .filter(JavaClass::isTopLevelClass)
        .collect(
            Collectors.groupingBy(
                JavaClass::getPackageName,
                Collectors.mapping(JavaClass::getSimpleName, Collectors.toList())))
        .forEach(
            (name, files) -> {
              assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                  .exists();
              assertThat(files)
                  .as(name)
                  .filteredOn(file -> !file.endsWith("Command") && !file.equals("package-info"))
                  .hasSizeLessThanOrEqualTo(MOST_FILES);
            });
  }

  private static void forbid(String from, String to) {
    noClasses()
        .that()
        .resideInAPackage("org.qaplab." + from + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.qaplab." + to + "..")
        .check(CLASSES);
  }
}
