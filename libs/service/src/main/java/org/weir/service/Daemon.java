package org.weir.service;

/** Named threads that never hold up the end of the process. */
public final class Daemon {
  private Daemon() {}

  /** Not yet started. */
  public static Thread of(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
