package org.qaplab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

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
          "study",
          "report",
          "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.qaplab");

  @Test
  void aPackageImportsOnlyThoseAboveIt() {
    for (int i = 0; i < ORDER.size(); i++) {
      for (String later : ORDER.subList(i + 1, ORDER.size())) {
        forbid(ORDER.get(i), later);
      }
    }
    assertThat(CLASSES)
        .allMatch(type -> ORDER.contains(type.getPackageName().substring("org.qaplab.".length())));
  }

  @Test
  void modelsKnowNothingOfTheQap() {
    forbid("model", "problem");
  }

  private static void forbid(String from, String to) {
    noClasses()
        .that()
        .resideInAPackage("org.qaplab." + from)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.qaplab." + to)
        .check(CLASSES);
  }
}
