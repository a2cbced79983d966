package org.weir.dashboard;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.weir.events.Json;

/** The dashboard's rows, once. {@link FeedRoute} sends them as they change. */
@Path(PortfolioRoute.PATH)
public class PortfolioRoute {
  static final String PATH = "/v1/portfolio";

  private final Published published;
  private final Arrivals arrivals;

  PortfolioRoute(Published published, Arrivals arrivals) {
    this.published = published;
    this.arrivals = arrivals;
  }

  @GET
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "A row for every stock; with Accept: text/event-stream, each change too")
  public byte[] rows() {
    arrivals.watch();
    published.requireCaughtUp();
    return Json.write(Feed.Rows.of(published.portfolio().since(0), System.currentTimeMillis()));
  }
}
