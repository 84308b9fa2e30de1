package org.alea.language.draw;

import org.alea.api.law.RowSampler;
import org.alea.api.value.Shape;
import org.alea.language.term.Dependent;

/** A law that depends on the replication. */
public sealed interface RandomLaw extends Dependent permits LawCall, ChosenLaw, SteeredLaw {

    /** The shape of one draw. */
    Shape shape();

    RowSampler sampler(RowSamplers samplers);

    @Override
    default String kind() {
        return "a law";
    }
}
