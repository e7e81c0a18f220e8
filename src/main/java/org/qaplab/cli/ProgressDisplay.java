package org.qaplab.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.execution.Progress;
import org.qaplab.io.Formats;

/** A bar on a terminal; elsewhere a plain line every so often. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int STEPS = 1000;
  private static final int WIDTH = 79;
  private static final double SECONDS_BETWEEN_LINES = 20;

  private final Context context;
  private final long startNanos = System.nanoTime();
  private final Thread onSignal = new Thread(this::explainStop);
  private @Nullable ProgressBar bar;
  private double lastLineAt;
  private boolean started;
  private volatile boolean closed;

  ProgressDisplay(Context context) {
    this.context = context;
  }

  @Override
  public void note(String message) {
    context.note(bar == null ? message : "\r" + " ".repeat(WIDTH) + "\r" + message);
  }

  @Override
  public void advance(int done, int total, double share) {
    if (!started) {
      started = true;
      Runtime.getRuntime().addShutdownHook(onSignal);
    }
    double elapsed = elapsed();
    String left =
        share > 0
            ? ", about " + Formats.duration(Math.max(0, elapsed * (1 - share) / share)) + " left"
            : "";
    String status = done + "/" + total + " runs" + left;
    if (context.terminal()) {
      if (bar == null) {
        bar = newBar();
      }
      bar.stepTo(Math.round(share * STEPS)).setExtraMessage(status);
    } else if (elapsed - lastLineAt >= SECONDS_BETWEEN_LINES) {
      lastLineAt = elapsed;
      context.note(Formats.fixed(100 * share, 0) + " %: " + status);
    }
  }

  private ProgressBar newBar() {
    return new ProgressBarBuilder()
        .setInitialMax(STEPS)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .setRenderer(
            (state, width) -> render(state.getNormalizedProgress(), state.getExtraMessage()))
        .setConsumer(
            new DelegatingProgressBarConsumer(
                line -> context.err().append('\r').append(line).flush(), WIDTH))
        .build();
  }

  /**
   * The library's own layout counts steps, but here the bar measures work and the text counts runs.
   */
  private static String render(double share, String status) {
    int filled = (int) (share * 28);
    return String.format("%3s%% [%-28s] %-43s", (int) (100 * share), "=".repeat(filled), status);
  }

  private void explainStop() {
    if (!closed) {
      note("Stopped. Finished runs are stored, and the same command goes on from here.");
    }
  }

  private double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
    if (started) {
      closed = true;
      note("Ran for " + Formats.duration(elapsed()));
    }
  }
}
