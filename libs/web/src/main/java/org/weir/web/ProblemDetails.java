package org.weir.web;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.weir.events.Json;
import org.weir.science.settings.Problem;

/** An error as RFC 9457 has it, with each mistake in the input listed under {@code problems}. */
public record ProblemDetails(
    String type, String title, int status, String detail, List<Problem> problems) {
  public static final String MEDIA_TYPE = "application/problem+json";

  /** An exception that ends the request with this status and explanation. */
  public static WebApplicationException refusal(Response.Status status, String detail) {
    return new WebApplicationException(detail, response(status, detail, List.of()));
  }

  /** Ends a request that has not reached a route. */
  public static void refuse(RoutingContext request, Response.Status status, String detail) {
    request
        .response()
        .setStatusCode(status.getStatusCode())
        .putHeader("Content-Type", MEDIA_TYPE)
        .end(io.vertx.core.buffer.Buffer.buffer(json(status, detail, List.of())));
    request.request().resume(); // discards the body, so that its sender gets to read the answer
  }

  private static byte[] json(Response.StatusType status, String detail, List<Problem> problems) {
    return Json.write(
        new ProblemDetails(
            "about:blank", status.getReasonPhrase(), status.getStatusCode(), detail, problems));
  }

  static Response response(Response.StatusType status, String detail, List<Problem> problems) {
    return Response.status(status).type(MEDIA_TYPE).entity(json(status, detail, problems)).build();
  }
}
