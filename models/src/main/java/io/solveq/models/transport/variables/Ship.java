package io.solveq.models.transport.variables;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Part;
import io.solveq.modeling.Parts;
import io.solveq.modeling.Variables;
import io.solveq.models.transport.Network;
import io.solveq.models.transport.Network.Lane;

/** How much goes along each lane. */
public final class Ship implements Part<Network, Variables<Lane>> {
  @Override
  public Variables<Lane> build(Formulation f, Network network, Parts parts) {
    // A bound at the supply would take the dual value away from that constraint.
    return f.continuous("ship", network.lanes()).describedAs("Units sent along the lane");
  }
}
