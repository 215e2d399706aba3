package dev.interp.cli;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.cli.fit.Method;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs the {@code interp} command and turns every way that it can end into an exit status. */
public final class Main {
  private static final int FAILED = 1;

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    // picocli formats numbers and changes case in the default locale.
    Locale.setDefault(Locale.ROOT);
    // It would also load the classes of dates and of JDBC, to convert options to them.
    System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
    System.exit(run(Console.system(), arguments));
  }

  static int run(Console console, String... arguments) {
    try (console) {
      StringWriter help = new StringWriter();
      int status = parser(console, arguments).setOut(new PrintWriter(help)).execute(arguments);
      if (status == ExitCode.OK) {
        help.toString().lines().forEach(console::result);
        console.flush();
      }
      return status;
    } catch (OutOfMemoryError e) {
      console.message("interp: out of memory; give Java more, as with JDK_JAVA_OPTIONS=-Xmx4g");
      return FAILED;
    } catch (RuntimeException | StackOverflowError e) {
      return failed(e, console);
    }
  }

  private static CommandLine parser(Console console, String[] arguments) {
    CommandLine parser = new CommandLine(new InterpCommand());
    Map<String, Runnable> commands = new LinkedHashMap<>();
    commands.put("compile", new CompileCommand(console));
    commands.put("bundle", new BundleCommand(console));
    commands.put("check", new CheckCommand(console));
    commands.put("eval", new EvalCommand(console));
    commands.put("fit", new FitCommand(console));
    commands.put("explain", new ExplainCommand(console));
    commands.put("plot", new PlotCommand(console));
    commands.put("lsp", new LspCommand(console));
    commands.put("completion", new CompletionCommand(console));
    // Reading a command's annotations is slow, so the others are read only to be listed.
    Runnable named = arguments.length == 0 ? null : commands.get(arguments[0]);
    boolean alone = named != null && !(named instanceof CompletionCommand);
    for (Runnable command : alone ? List.of(named) : commands.values()) {
      parser.addSubcommand(
          new CommandLine(command)
              .addMixin("help", new InterpCommand.HelpOption())
              // An argument such as -1/3 looks like an option.
              .setUnmatchedOptionsArePositionalParams(command instanceof EvalCommand));
    }
    if (!alone) {
      parser.addSubcommand(new CommandLine.HelpCommand());
    }
    return parser
        .registerConverter(Method.class, new FitCommand.MethodName())
        .registerConverter(Path.class, new FileName())
        .setExpandAtFiles(false)
        .setColorScheme(
            Help.defaultColorScheme(console.colours().results() ? Help.Ansi.ON : Help.Ansi.OFF))
        .setParameterExceptionHandler((e, given) -> misused(e, console))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, console));
  }

  /** With a lambda here, JDK 17 would leave all of picocli's converters out of its archive. */
  private static final class FileName implements ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
      try {
        return Path.of(name);
      } catch (InvalidPathException e) {
        throw new TypeConversionException(
            "this system cannot name such a file; for letters outside ASCII, set LC_ALL=C.UTF-8");
      }
    }
  }

  private static int misused(ParameterException e, Console console) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    console.message(command + ": " + cause(e));
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      console.message("Did you mean " + unmatched.getSuggestions().get(0) + "?");
    }
    Help help =
        new Help(e.getCommandLine().getCommandSpec(), Help.defaultColorScheme(Help.Ansi.OFF));
    ("Usage: " + help.synopsis("Usage: ".length())).lines().forEach(console::message);
    console.message("Try '" + command + " --help' for more.");
    return ExitCode.USAGE;
  }

  private static String cause(ParameterException e) {
    CommandLine parser = e.getCommandLine();
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()) {
      String kind = parser.getParent() == null ? "Unknown command" : "Unexpected argument";
      return kind + ": '" + unmatched.getUnmatched().get(0) + "'";
    }
    if (parser.getParent() == null && parser.getParseResult().originalArgs().isEmpty()) {
      return "Give a command: " + String.join(", ", parser.getSubcommands().keySet());
    }
    return String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
  }

  private static int failed(Throwable failure, Console console) {
    console.progress().idle();
    if (failure instanceof BadInput input) {
      input.errors().forEach(console::report);
    } else if (!(failure instanceof Console.WriteFailure write)) {
      console.message("interp: internal error; please report it with the input: " + failure);
    } else if (!write.isClosedPipe()) {
      // A closed pipe only means that a reader such as head has had enough.
      console.message("interp: cannot write to standard output: " + failure.getMessage());
    }
    return FAILED;
  }
}
