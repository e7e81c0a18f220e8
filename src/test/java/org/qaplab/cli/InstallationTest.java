package org.qaplab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.io.system.Subprocess;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.StandIns;

/** The jar, the launcher and the build's checks on machines unlike the developer's. */
@Tag("process")
class InstallationTest {
  private static final String LAUNCHER = Path.of("bin/qaplab").toAbsolutePath().toString();
  private static final String REQUIRE = Path.of("scripts/require").toAbsolutePath().toString();
  private static final Path JAR = Path.of("target/qaplab.jar").toAbsolutePath();
  private static final String NOTICES = "META-INF/third-party/";

  @TempDir Path folder;

  /** With the stand-ins first on the PATH, and no locale or JAVA_HOME but what the command sets. */
  private Subprocess.Ending call(String... command) throws IOException {
    return Subprocess.run(
        List.of(command),
        folder,
        Duration.ofMinutes(5),
        variables -> {
          variables.keySet().removeIf(name -> name.matches("JAVA_HOME|LANG|LC_.*"));
          variables.put("PATH", folder.resolve("bin") + ":" + variables.get("PATH"));
        });
  }

  @Test
  void theJarAloneFindsAShippedDescriptorAndTheTableBesideIt() throws IOException {
    Path jar = Files.copy(JAR, folder.resolve("my qaplab.jar"));
    // The shipped ones all need a download, so one that does not is put beside them.
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      Path shipped = inside.getPath("org/qaplab/cli/experiments");
      assertThat(shipped.resolve("quick.yaml"))
          .hasSameTextualContentAs(Path.of("experiments/quick.yaml"));
      Files.writeString(
          shipped.resolve("tiny.yaml"),
          "{instances: [tai10a], algorithms: [hamming-kmm], runs: 1, evaluations: 9, published: published/table1.csv}");
    }
    String java = System.getProperty("java.home") + "/bin/java";
    Subprocess.Ending ending =
        call(java, "-jar", jar.toString(), "run", "tiny", "--offline", "--dry-run");
    assertThat(ending.stderr()).isEmpty();
    assertThat(ending.stdout()).startsWith("1 run, ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8", "LANG=C"})
  void aLocaleThatIsNotInstalledStillOpensEveryFile(String locale) throws IOException {
    Fixtures.write(folder, "plain.dat", Fixtures.awkward(4, 1).toQaplibText());
    // The shell spells the name, since this JVM may itself be in an ASCII locale.
    String script =
        "name=$'p\\xc3\\xa9rez.dat'; cp plain.dat $name; env $1 JAVA_HOME=\"$2\" \"$0\" solve $name --evaluations 9 --offline; rm $name";
    Subprocess.Ending ending =
        call("bash", "-c", script, LAUNCHER, locale, System.getProperty("java.home"));
    assertThat(ending.stdout()).as(ending.stderr()).contains("pérez");
  }

  @ParameterizedTest
  @CsvSource({
    "JDK_JAVA_OPTIONS=-XX:+UseParallelGC, Parallel",
    "_JAVA_OPTIONS=-XX:+UseParallelGC, Parallel",
    "JAVA_TOOL_OPTIONS=-XX:+UseG1GC, G1",
    "JDK_JAVA_OPTIONS=@options, Parallel",
    "JAVA_TOOL_OPTIONS=-XX:+UseGCOverheadLimit, Serial"
  })
  void theUsersCollectorReplacesTheLaunchers(String variable, String collector) throws IOException {
    Fixtures.write(folder, "options", "-XX:+UseParallelGC");
    Subprocess.Ending ending =
        call("env", variable, "QAPLAB_JAVA_OPTS=-Xlog:gc", LAUNCHER, "--version");
    assertThat(ending.stdout()).as(ending.stderr()).contains("Using " + collector, "qaplab 1.");
  }

  @Test
  void aCheckoutWithAutocrlfKeepsLineFeeds() throws IOException {
    Files.copy(Path.of(".gitattributes"), folder.resolve(".gitattributes"));
    Files.copy(Path.of(LAUNCHER), folder.resolve("qaplab"));
    call(
        "sh",
        "-c",
        "git init -q && git add . && git -c core.autocrlf=true checkout-index -a --prefix=clone/");
    assertThat(folder.resolve("clone/qaplab")).hasSameBinaryContentAs(Path.of(LAUNCHER));
  }

  @Test
  void theLauncherRefusesAnOldJavaOrAStub() throws IOException {
    StandIns.write(folder, "bin/java", "echo 'No Java runtime present' >&2; exit 1");
    assertThat(call(LAUNCHER).stderr()).contains("needs Java 17", "does not start", "Without root");
    StandIns.write(folder, "bin/java", "echo 'java version \"1.8.0_392\"' >&2");
    assertThat(call(LAUNCHER).stderr()).contains("is Java 8.");
    Fixtures.write(folder, "release", "JAVA_VERSION=\"11.0.21\"\n");
    assertThat(call(LAUNCHER).stderr()).contains("is Java 11.");
    Fixtures.write(folder, "release", "JAVA_VERSION=\"21\"\n");
    assertThat(call(LAUNCHER).exitCode()).isZero();
  }

  @Test
  void theBuildAdvisesAUserAndInstallsForRoot() throws IOException {
    StandIns.write(folder, "bin/mvn", "");
    StandIns.write(folder, "bin/apt-cache", "printf 'openjdk-25-jdk - x\\nopenjdk-21-jdk - x\\n'");
    StandIns.write(
        folder, "bin/apt-get", "case $* in *openjdk-21-jdk) echo 'echo javac 21' >bin/javac; esac");
    StandIns.write(folder, "bin/id", "echo 1000");
    StandIns.write(folder, "bin/javac", "exit 1");
    assertThat(call(REQUIRE, "java-tools").stderr()).contains("no working javac", "Without root");
    StandIns.write(folder, "bin/javac", "echo javac 11.0.21");
    assertThat(call(REQUIRE, "java-tools").stderr()).contains("of Java 11.", "openjdk-21-jdk");
    StandIns.write(folder, "bin/id", "echo 0");
    assertThat(call("env", "JAVA_HOME=" + folder, REQUIRE, "java-tools").stderr())
        .contains("unset JAVA_HOME");
    assertThat(call(REQUIRE, "java-tools").exitCode()).isZero();
    assertThat(folder.resolve("bin/javac")).hasContent("echo javac 21");
  }

  @Test
  void theJarNamesEveryLibraryInItAndClaimsNoLicenceOfItsOwn() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      String notices =
          new String(
              jar.getInputStream(jar.getEntry(NOTICES + "README.txt")).readAllBytes(), UTF_8);
      List<String> libraries =
          names.stream()
              .filter(name -> name.endsWith("/pom.properties") && !name.contains("qaplab"))
              .map(name -> name.replaceAll("META-INF/maven/(.*)/(.*)/pom.properties", "$1:$2"))
              .toList();
      assertThat(names).noneMatch(name -> name.matches(".*\\.(so|dll|jnilib|dylib)"));
      assertThat(libraries).hasSizeGreaterThan(15);
      assertThat(notices).contains(libraries);
      assertThat(names)
          .contains(NOTICES + "hipparchus-core/NOTICE.txt", NOTICES + "licences/mit.txt");
      assertThat(names)
          .filteredOn(name -> name.matches(".*(LICENSE|NOTICE).*"))
          .allMatch(name -> name.startsWith(NOTICES));
    }
  }
}
