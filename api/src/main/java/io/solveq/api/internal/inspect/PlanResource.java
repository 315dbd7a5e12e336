package io.solveq.api.internal.inspect;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.http.Body;
import io.solveq.api.internal.http.BodyReader;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.models.Models;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.intake.internal.ValidRequest;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.Map;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/**
 * Checks values that a user brings against a request's formulation. Nothing is solved or stored.
 */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class PlanResource {
  private final Models models;
  private final BodyReader bodies;
  private final Inspector inspector;

  PlanResource(Models models, BodyReader bodies, Inspector inspector) {
    this.models = models;
    this.bodies = bodies;
    this.inspector = inspector;
  }

  record Plan(Map<String, Double> values) {}

  @POST
  @Path("/checks")
  public JsonNode check(RoutingContext context, InputStream body) {
    Call call = Call.of(context);
    return check(call, bodies.read(body, call));
  }

  @POST
  @Path("/checks")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public JsonNode checkForm(RoutingContext context, MultipartFormDataInput form) {
    return check(Call.of(context), bodies.read(form));
  }

  private JsonNode check(Call call, Body body) {
    ObjectNode request = body.object();
    JsonNode given = request.remove("values");
    RequestFaults faults = new RequestFaults();
    ValidRequest valid = faults.of(() -> models.reader(call.tenant()).read(request, body.files()));
    Plan plan =
        given == null
            ? null
            : faults.of(
                () -> RecordBinder.bind(request.objectNode().set("values", given), Plan.class, ""));
    if (given == null && valid != null && valid.hint() == null) {
      faults.add(
          "/values",
          "is required: the plan's values by variable name, such as {\"pack[0]\": 1}, or a .sol file. A variable that is left out is 0.");
    }
    faults.throwIfAny();
    ValidRequest checked = requireNonNull(valid);
    NamedValues values =
        plan == null ? requireNonNull(checked.hint()) : NamedValues.of(plan.values());
    return inspector.ask(
        call.tenant(), new Command.CheckPlan(inspector.spec(checked, call), values));
  }
}
