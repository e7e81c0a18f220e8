package org.qaplab.experiment.external;

/** Why a run of an external program does not count. */
public final class ProgramFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String errorOutput;

  public ProgramFailure(String message) {
    this(message, "");
  }

  ProgramFailure(String message, String errorOutput) {
    super(message);
    this.errorOutput = errorOutput;
  }

  /** The end of what a program that crashed or was stopped wrote to stderr. */
  public String errorOutput() {
    return errorOutput;
  }
}
