package org.weir.bench;

import java.nio.file.Path;
import org.weir.formats.StockFolder;
import org.weir.science.assessment.Fit;
import org.weir.science.assessment.Fitter;
import org.weir.science.assessment.Stock;
import org.weir.science.numerics.Workers;
import org.weir.science.sampling.Progress;

/** A folder's fit on one thread, in a form that another class loader can run. */
public final class OneFit implements Runnable {
  private final Stock stock;

  public OneFit(String folder) {
    stock = StockFolder.read(Path.of(folder));
  }

  @Override
  public void run() {
    if (!(new Fitter(Workers.ONE, Progress.SILENT).fit(stock) instanceof Fit.Posterior)) {
      throw new IllegalStateException(stock.id() + " has no posterior");
    }
  }
}
