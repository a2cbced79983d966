package org.weir.tests;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The chromium on the PATH, with a note of all that its pages do and should not. */
final class Chromium implements AutoCloseable {
  private final Playwright playwright =
      Playwright.create(
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
  private final Browser browser =
      playwright
          .chromium()
          .launch(
              new BrowserType.LaunchOptions()
                  .setExecutablePath(onPath())
                  .setArgs(
                      List.of(
                          "--disable-gpu",
                          "--disable-quic",
                          "--no-first-run",
                          "--disable-background-networking",
                          "--disable-component-update",
                          "--disable-sync")));
  private final List<String> faults = new ArrayList<>();

  /** A new tab that may ask only for what starts with the given address. */
  Page tab(String allowed) {
    PlaywrightAssertions.setDefaultAssertionTimeout(Product.PATIENCE.toMillis());
    Page page = browser.newPage();
    page.setDefaultTimeout(Product.PATIENCE.toMillis());
    page.onPageError(faults::add);
    page.onConsoleMessage(message -> faults.add(message.type() + ": " + message.text()));
    page.onDialog(
        dialog -> {
          faults.add("a script ran: " + dialog.message());
          dialog.dismiss();
        });
    page.onRequest(
        request -> {
          if (Stream.of(allowed, "data:", "blob:").noneMatch(request.url()::startsWith)) {
            faults.add("requested " + request.url());
          }
        });
    return page;
  }

  /** Closes every tab, and gives their console messages, errors, dialogs and outside requests. */
  List<String> closeTabs() {
    List<String> found = List.copyOf(faults);
    browser.contexts().forEach(context -> context.close());
    faults.clear();
    return found;
  }

  @Override
  public void close() {
    playwright.close();
  }

  private static Path onPath() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError("chromium is not on the PATH"));
  }
}
