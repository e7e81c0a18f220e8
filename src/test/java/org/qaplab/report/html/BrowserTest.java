package org.qaplab.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.cli.Cli;
import org.qaplab.io.system.Subprocess;
import org.qaplab.testing.Fixtures;

/**
 * Opens report.html in headless Chromium, with no name resolving, and asks the page about itself.
 */
@Tag("browser")
class BrowserTest {
  private static final String PROBE =
      """
      <script>
        const count = selector => document.querySelectorAll(selector).length;
        const shown = () => [...document.querySelectorAll("section")].filter(s => s.offsetHeight > 0);
        const facts = {
          firstHeading: document.querySelector("#ardp thead th:nth-child(3)").textContent,
          answerAboveFold: document.getElementById("answer").getBoundingClientRect().bottom < 400,
          warning: document.querySelector(".warning").textContent.slice(0, 10),
          cells: count("#ardp td b"),
          winRows: count("#wins tbody tr"),
          pairs: count(".sketch rect title"),
          tableScrolls: document.getElementById("ardp").offsetWidth > document.getElementById("answer").offsetWidth,
          sketches: count(".sketch"),
          labelsCut: [...document.querySelectorAll(".sketch text")].filter(text => {
            const inner = text.getBoundingClientRect(), outer = text.parentNode.getBoundingClientRect();
            return inner.left < outer.left || inner.right > outer.right || inner.bottom > outer.bottom;
          }).length,
          pageOverflows: document.documentElement.scrollWidth > innerWidth,
          requests: performance.getEntriesByType("resource").length + count("[src], [href]"),
          panelsAtFirst: shown().length
        };
        choice.selectedIndex = 2;
        choice.dispatchEvent(new Event("change"));
        facts.chosen = shown()[0].querySelector("h3").textContent.slice(0, 5);
        facts.curves = [...shown()[0].querySelectorAll("polyline")].filter(c => c.getBBox().width > 300).length;
        shown()[0].querySelector("tr").dispatchEvent(new MouseEvent("mouseover", {bubbles: true}));
        facts.highlighted = count("polyline.chosen");
        document.body.textContent = "FACTS" + JSON.stringify(facts).replace(/</g, "(").replace(/>/g, ")") + "END";
      </script>
      """;

  @TempDir Path folder;

  @Test
  void aLargeUnfinishedReportWorksOffline() throws IOException {
    String instances =
        IntStream.range(5, 35).mapToObj(n -> "tai" + n + "a").collect(Collectors.joining(", "));
    String algorithms =
        forTheQap().stream().skip(1).map(Algorithm::name).collect(Collectors.joining(", "));
    Path descriptor =
        Fixtures.write(
            folder,
            "x.yaml",
            "instances: ["
                + instances
                + "]\nalgorithms: [{use: hamming-kmm, label: <b>}, "
                + algorithms
                + "]\nruns: 2\nevaluations: 40");
    Cli.succeed("run", descriptor, "--out", folder);
    Fixtures.write(folder, "runs.csv", Fixtures.read(folder.resolve("runs.csv")).stripTrailing());
    Cli.succeed("report", folder);
    Path page =
        Fixtures.write(
            folder,
            "probed.html",
            Fixtures.read(folder.resolve("report.html")).replace("</body>", PROBE + "</body>"));

    int count = forTheQap().size();
    String dom = render(page);
    JsonNode facts =
        new ObjectMapper().readTree(dom.substring(dom.indexOf("FACTS") + 5, dom.indexOf("END")));
    assertThat(facts)
        .isEqualTo(
            new ObjectMapper()
                .readTree(
                    """
                    {"firstHeading": "(b)", "answerAboveFold": true, "warning": "Unfinished", "cells": %d,
                     "winRows": %d, "pairs": %d, "tableScrolls": false,
                     "sketches": 3, "labelsCut": 0, "pageOverflows": false, "requests": 0, "panelsAtFirst": 1,
                     "chosen": "tai7a", "curves": %d, "highlighted": 1}
                    """
                        .formatted(30 * count, count, count * (count - 1), count)));
  }

  private String render(Path page) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir="
                    + Files.createTempDirectory(Path.of("target"), "chromium").toAbsolutePath(),
                "--window-size=1280,900",
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Subprocess.Ending ending = Subprocess.run(command, folder, Duration.ofMinutes(2));
    assertThat(ending.stdout()).as(ending.complaint()).contains("FACTS{");
    return ending.stdout();
  }

  /** As many as the table is laid out to hold. A wider one scrolls within its box. */
  private static List<Algorithm> forTheQap() {
    return Algorithms.standard().all().stream()
        .filter(one -> Fixtures.awkward(2, 1).has(one.needs()))
        .limit(30)
        .toList();
  }
}
