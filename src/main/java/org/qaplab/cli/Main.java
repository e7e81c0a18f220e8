package org.qaplab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.qaplab.io.BadInputException;
import org.qaplab.io.system.Machine;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Exit code 0 is success, 2 is bad input and 1 is any other failure. */
@Command(
    name = "qaplab",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    description =
        "Reproduces and audits experiments with permutation EDAs, on the QAP and other problems.")
public final class Main {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "evaluate",
          "run",
          "report",
          "compare",
          "merge",
          "verify",
          "export",
          "figures",
          "study",
          "tune",
          "algorithms",
          "instances",
          "schema",
          "completion");

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Spares picocli some reflection at every start.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
    // Java cannot tell whether stderr is a terminal; the launcher can.
    boolean terminal = Boolean.getBoolean("qaplab.terminal");
    Context context =
        new Context(
            writer(FileDescriptor.out), writer(FileDescriptor.err), System.getenv(), terminal);
    System.exit(run(context, arguments));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }

  static int run(Context context, String... arguments) {
    CommandLine line = new CommandLine(new Main());
    // Inspecting every command would add a tenth of a second to each start.
    boolean named =
        arguments.length > 0
            && COMMANDS.contains(arguments[0])
            && !arguments[0].equals("completion");
    for (String name : named ? List.of(arguments[0]) : COMMANDS) {
      line.addSubcommand(name, command(name, context));
    }
    line.setOut(context.out()).setErr(context.err()).setExpandAtFiles(false);
    line.setParameterExceptionHandler((fault, given) -> usageFault(context, fault));
    line.setExecutionExceptionHandler((fault, where, parsed) -> executionFault(context, fault));
    int exitCode;
    try {
      exitCode = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError e) {
      exitCode = outOfMemory(context);
    }
    // This also flushes.
    return context.out().checkError() && exitCode == OK ? FAILED : exitCode;
  }

  /**
   * Runs one part of a command. Reports a fault as a command's would be, and gives its exit code.
   */
  static int attempt(Context context, Runnable part) {
    try {
      part.run();
      return OK;
    } catch (RuntimeException fault) {
      return executionFault(context, fault);
    } catch (OutOfMemoryError e) {
      return outOfMemory(context);
    }
  }

  private static int outOfMemory(Context context) {
    context.note(
        "qaplab: out of memory; raise the heap with QAPLAB_JAVA_OPTS=-Xmx8g or use fewer threads");
    return FAILED;
  }

  private static Object command(String name, Context context) {
    return switch (name) {
      case "solve" -> new SolveCommand(context);
      case "evaluate" -> new EvaluateCommand(context);
      case "run" -> new RunCommand(context);
      case "report" -> new ReportCommand(context);
      case "compare" -> new CompareCommand(context);
      case "merge" -> new MergeCommand(context);
      case "verify" -> new VerifyCommand(context);
      case "export" -> new ExportCommand(context);
      case "figures" -> new FiguresCommand(context);
      case "study" -> StudyCommand.withEveryStudy(context);
      case "tune" -> new TuneCommand(context);
      case "algorithms" -> new AlgorithmsCommand(context);
      case "instances" -> new InstancesCommand(context);
      case "schema" -> new SchemaCommand(context);
      default -> new CompletionCommand();
    };
  }

  private static int usageFault(Context context, CommandLine.ParameterException fault) {
    String hint = "See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
    if (fault instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      hint = "Did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    context.note("qaplab: " + fault.getMessage() + ". " + hint);
    return BAD_INPUT;
  }

  private static int executionFault(Context context, Exception fault) {
    boolean badInput = fault instanceof BadInputException || fault instanceof InvalidPathException;
    if (badInput || fault instanceof UncheckedIOException) {
      context.note("qaplab: " + String.valueOf(fault.getMessage()).replaceAll("\\p{Cntrl}", " "));
    } else {
      fault.printStackTrace(context.err());
    }
    return badInput ? BAD_INPUT : FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"qaplab " + Machine.version() + " (commit " + Machine.commit() + ")"};
    }
  }
}
