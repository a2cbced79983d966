package org.weir.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times whole commands, each in a new JVM, beside one that only starts and prints its version. */
final class CommandBenchmark {
  private CommandBenchmark() {}

  static List<Figure> figures() throws IOException, InterruptedException {
    String petrale = ServedWeir.ROOT.resolve("examples/petrale-sole").toString();
    String out = ServedWeir.ROOT.resolve("bench/target/out").toString();
    double baseline = median(9, "--version");
    double assess = median(9, "assess", petrale);
    double run = median(5, "run", petrale, "--out", out);
    System.out.printf(
        Locale.ROOT,
        "--version %.2f s; assess %.2f s (%.1f times); run %.2f s (%.1f times)%n",
        baseline,
        assess,
        assess / baseline,
        run,
        run / baseline);
    return List.of(
        Figure.atMost(1, "`assess` on petrale sole, whole process", assess, "s"),
        Figure.atMost(8, "`run` on petrale sole, whole process", run, "s"));
  }

  private static double median(int runs, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, ServedWeir.ROOT.resolve("weir").toString());
    double[] seconds = new double[runs];
    for (int i = -1; i < runs; i++) { // the first may make the class-data archive
      long start = System.nanoTime();
      int status =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor();
      if (status != 0) {
        throw new IOException(command + " ended with status " + status);
      }
      seconds[Math.max(i, 0)] = (System.nanoTime() - start) / 1e9;
    }
    return Figure.quantile(seconds, 0.5);
  }
}
