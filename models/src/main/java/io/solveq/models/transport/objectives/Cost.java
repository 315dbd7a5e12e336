package io.solveq.models.transport.objectives;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Part;
import io.solveq.modeling.Parts;
import io.solveq.models.transport.Network;
import io.solveq.models.transport.Network.Lane;
import io.solveq.models.transport.variables.Ship;
import java.util.List;

/** What all shipments cost. */
public final class Cost implements Part<Network, Objective> {
  private static final Objective COST = Objective.minimize("cost", "What all shipments cost");

  @Override
  public List<Class<? extends Part<Network, ?>>> uses() {
    return List.of(Ship.class);
  }

  @Override
  public Objective build(Formulation f, Network network, Parts parts) {
    f.optimize(COST, parts.get(Ship.class).sum(Lane::cost));
    return COST;
  }
}
