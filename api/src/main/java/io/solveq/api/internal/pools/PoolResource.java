package io.solveq.api.internal.pools;

import io.solveq.api.internal.http.Call;
import io.solveq.common.Page;
import io.solveq.common.PoolInfo;
import io.solveq.common.WorkerInfo;
import io.solveq.db.internal.workers.Workers;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** The live workers, and the load on each pool. */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class PoolResource {
  private final Workers workers;

  PoolResource(Workers workers) {
    this.workers = workers;
  }

  @GET
  @Path("/workers")
  public Page<WorkerInfo> workers(RoutingContext context) {
    Call call = Call.of(context, "limit", "cursor");
    return call.page(workers.live(call.tenant()));
  }

  @GET
  @Path("/pools")
  public Page<PoolInfo> pools(RoutingContext context) {
    Call call = Call.of(context, "limit", "cursor");
    return call.page(workers.pools(call.tenant()));
  }
}
