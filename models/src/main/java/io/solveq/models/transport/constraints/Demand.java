package io.solveq.models.transport.constraints;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Formulation.Constraints;
import io.solveq.modeling.Part;
import io.solveq.modeling.Parts;
import io.solveq.models.transport.Network;
import io.solveq.models.transport.Network.Lane;
import io.solveq.models.transport.variables.Ship;
import java.util.List;

final class Demand implements Part<Network, Constraints> {
  @Override
  public List<Class<? extends Part<Network, ?>>> uses() {
    return List.of(Ship.class);
  }

  @Override
  public Constraints build(Formulation f, Network network, Parts parts) {
    var arriving = parts.get(Ship.class).by(Lane::to);
    return f.constraints("demand", network.sinks(), s -> arriving.at(s.name()).sum().ge(s.demand()))
        .describedAs("A sink gets what it wants");
  }
}
