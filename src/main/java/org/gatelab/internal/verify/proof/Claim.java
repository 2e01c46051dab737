package org.gatelab.internal.verify.proof;

import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Pairing;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.RaceRule;

/**
 * That a circuit gives the outputs of a specification. An input that only one side has is free, so
 * the claim covers both of its values.
 *
 * @param inputs for each input bit of the specification, the circuit's bit, or {@link #NONE}
 * @param outputs for each output bit of the specification, the circuit's bit, or {@link #NONE} to
 *     leave it unchecked
 * @param excusesPowerUp whether an X is no mistake until the first clock pulse has ended
 */
public record Claim(
    Netlist circuit,
    Netlist specification,
    int[] inputs,
    int[] outputs,
    DelayModel delayModel,
    RaceRule raceRule,
    boolean excusesPowerUp) {
  /** In place of a bit that has no partner. */
  public static final int NONE = Pairing.NONE;

  /** The claim under the usual rule for races. */
  public Claim(
      Netlist circuit, Netlist specification, int[] inputs, int[] outputs, DelayModel delayModel) {
    this(circuit, specification, inputs, outputs, delayModel, RaceRule.USUAL, true);
  }

  /** The claim with inertial delays. */
  public Claim(Netlist circuit, Netlist specification, int[] inputs, int[] outputs) {
    this(circuit, specification, inputs, outputs, DelayModel.INERTIAL);
  }

  /** The same claim about another circuit with the same ports. */
  public Claim about(Netlist other) {
    return new Claim(other, specification, inputs, outputs, delayModel, raceRule, excusesPowerUp);
  }

  /** The same claim with every race ending the other way. */
  public Claim withRacesReversed() {
    return new Claim(
        circuit, specification, inputs, outputs, delayModel, RaceRule.REVERSED, excusesPowerUp);
  }

  /** The same claim, in which an X is a mistake from power-up on. */
  public Claim fromPowerUp() {
    return new Claim(circuit, specification, inputs, outputs, delayModel, raceRule, false);
  }
}
