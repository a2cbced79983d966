package org.weir.cli;

import java.nio.file.Path;
import org.weir.formats.Noted;
import org.weir.formats.StockFolder;
import org.weir.science.assessment.Stock;

/** Reads stock folders for a command. */
final class Folders {
  private Folders() {}

  /** The folder's stock, after telling the user what was assumed, summed or left out. */
  static Stock read(Path folder) {
    Noted<Stock> read = StockFolder.readWithNotes(folder);
    read.notes().forEach(note -> Terminal.SYSTEM.say("Note: " + note));
    return read.value();
  }
}
