package io.solveq.models.transport.constraints;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Formulation.Constraints;
import io.solveq.modeling.Part;
import io.solveq.modeling.Parts;
import io.solveq.models.transport.Network;
import io.solveq.models.transport.Network.Lane;
import io.solveq.models.transport.variables.Ship;
import java.util.List;

final class Supply implements Part<Network, Constraints> {
  @Override
  public List<Class<? extends Part<Network, ?>>> uses() {
    return List.of(Ship.class);
  }

  @Override
  public Constraints build(Formulation f, Network network, Parts parts) {
    var leaving = parts.get(Ship.class).by(Lane::from);
    return f.constraints(
            "supply", network.sources(), s -> leaving.at(s.name()).sum().le(s.supply()))
        .describedAs("A source sends no more than it has");
  }
}
