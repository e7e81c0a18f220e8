package org.qaplab.cli;

import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.execution.Progress;
import org.qaplab.io.Formats;

/** A bar on a terminal; elsewhere a plain line every so often. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int WIDTH = 79;
  private static final int BAR_WIDTH = 28;
  private static final double SECONDS_BETWEEN_LINES = 20;
  private static final double SECONDS_BETWEEN_BARS = 0.1;

  private final Context context;
  private final long startNanos = System.nanoTime();
  private final Thread onSignal = new Thread(this::explainStop);
  private volatile @Nullable String bar;
  private double lastLineAt;
  private boolean started;
  private volatile boolean closed;

  ProgressDisplay(Context context) {
    this.context = context;
  }

  @Override
  public void note(String message) {
    context.note(bar == null ? message : "\r" + " ".repeat(WIDTH) + "\r" + message);
    drawBar();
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
      bar = render(share, status);
      if (done == 0 || done == total || elapsed - lastLineAt >= SECONDS_BETWEEN_BARS) {
        lastLineAt = elapsed;
        drawBar();
      }
    } else if (elapsed - lastLineAt >= SECONDS_BETWEEN_LINES) {
      lastLineAt = elapsed;
      context.note(Formats.fixed(100 * share, 0) + " %: " + status);
    }
  }

  private void drawBar() {
    String line = bar;
    if (line != null) {
      context.err().append('\r').append(line).flush();
    }
  }

  private void endBar() {
    if (bar != null) {
      bar = null;
      context.note("");
    }
  }

  /** The bar measures work, and the text counts runs. */
  private static String render(double share, String status) {
    int percent = (int) Math.round(100 * share);
    int filled = percent * BAR_WIDTH / 100;
    return String.format(
        "%3s%% [%s%s] %-43s", percent, "=".repeat(filled), " ".repeat(BAR_WIDTH - filled), status);
  }

  private void explainStop() {
    if (!closed) {
      endBar();
      note("Stopped. Finished runs are stored, and the same command goes on from here.");
    }
  }

  private double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  @Override
  public void close() {
    endBar();
    if (started) {
      closed = true;
      note("Ran for " + Formats.duration(elapsed()));
    }
  }
}
