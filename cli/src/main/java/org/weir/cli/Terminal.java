package org.weir.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.weir.science.settings.InvalidInputException;
import org.weir.service.ClusterException;

/** Results go to standard output, and everything else to standard error, both in UTF-8. */
final class Terminal {
  // Java 17 cannot tell whether standard error is a terminal, so the launcher does.
  static final Terminal SYSTEM =
      new Terminal(
          stream(FileDescriptor.out),
          stream(FileDescriptor.err),
          Boolean.getBoolean("weir.terminal"));

  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private String shown = "";

  Terminal(PrintStream out, PrintStream err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  synchronized void print(String result) {
    progress("");
    out.print(result);
    if (out.checkError()) {
      throw new CommandException("The result could not be written to standard output.");
    }
  }

  synchronized void say(@Nullable String message) {
    progress("");
    err.println(message);
  }

  /** Shows one line that the next replaces; nothing at all in a pipe or a log. */
  synchronized void progress(String line) {
    if (interactive && !line.equals(shown)) {
      err.print(CLEAR_LINE + line.substring(0, Math.min(line.length(), 79)));
      err.flush();
      shown = line;
    }
  }

  /** Tells the user what stopped a command, and gives the exit status for it. */
  Exit explain(Throwable fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof InvalidInputException invalid) {
        say(invalid.getMessage());
        return Exit.BAD_INPUT;
      }
      if (cause instanceof CommandException || cause instanceof ClusterException) {
        say("weir: " + cause.getMessage());
        return Exit.FAULT;
      }
    }
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    say("weir: an unexpected fault. Please report it with this trace.\n" + trace);
    return Exit.FAULT;
  }

  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }
}
