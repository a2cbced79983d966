package org.weir.dashboard;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;

/** An event stream on one HTTP response. */
record HttpEventStream(HttpServerRequest request) implements Feed.EventStream {
  static final String MEDIA_TYPE = "text/event-stream";

  @Override
  public void send(String event) {
    HttpServerResponse response = request.response();
    if (!response.headWritten()) {
      response
          .setChunked(true)
          .putHeader("Content-Type", MEDIA_TYPE)
          .putHeader("Cache-Control", "no-store")
          .putHeader("X-Accel-Buffering", "no"); // or nginx would hold the events back
    }
    response.write(event);
  }

  @Override
  public boolean isFull() {
    return request.response().writeQueueFull();
  }

  @Override
  public boolean isClosed() {
    return request.response().closed();
  }

  @Override
  public void end() {
    request.response().end();
  }

  // On HTTP/1, Vert.x's own close first waits for the reader to take what is unsent.
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // nothing could be done if it failed
  public void drop() {
    if (request.version() != HttpVersion.HTTP_2
        && request.connection() instanceof ConnectionBase connection) {
      connection.channelHandlerContext().close();
    } else {
      request.response().reset();
    }
  }
}
