package dev.spindrift.coupling;

import dev.spindrift.compute.Ramp;
import dev.spindrift.flip.FlipDomain;
import dev.spindrift.ocean.FreeSurface;
import dev.spindrift.ocean.OceanGuide;

/**
 * Draws the ocean's height and velocity toward FLIP's, more firmly the farther inside the domain. Where the two agree
 * it does nothing, so waves cross the seam unharmed.
 */
final class Relaxation implements OceanGuide {
    // In units of sqrt(g / edge): 3/s and 6/s for half-metre edges.
    private static final double HEIGHT_RATE = 0.68;
    private static final double VELOCITY_RATE = 1.35;
    /** The pull reaches full strength over this many edges from the fill zone. */
    private static final double RAMP_EDGES = 2;
    /** A hull's blurred footprint dents the ocean this many edges out from it, where FLIP's surface has no dent. */
    private static final double FOOTPRINT_EDGES = 1.5;

    private final FlipDomain domain;
    private final Survey survey;
    private final double edge;
    private final double frequency;
    private final boolean hullPressure;

    Relaxation(FlipDomain domain, Survey survey, double edge, double gravity, boolean hullPressure) {
        this.domain = domain;
        this.survey = survey;
        this.edge = edge;
        this.hullPressure = hullPressure;
        frequency = Math.sqrt(gravity / edge);
    }

    @Override
    public void placeSurface(FreeSurface surface, double elapsed) {
        for (int vertex = 0; vertex < surface.vertexLimit(); vertex++) {
            double pull = pull(surface, vertex, HEIGHT_RATE * elapsed);
            if (pull > 0) {
                double height = surface.position(1, vertex);
                surface.setHeight(vertex, height + pull * gap(Survey.HEIGHT, surface, vertex, height));
            }
        }
    }

    @Override
    public void pushSurface(FreeSurface surface, double elapsed) {
        double ahead = domain.velocityTime() - surface.start();
        for (int vertex = 0; vertex < surface.vertexLimit(); vertex++) {
            double pull = pull(surface, vertex, VELOCITY_RATE * elapsed);
            for (int axis = 0; axis < 3 && pull > 0; axis++) {
                double velocity = surface.velocity(axis, vertex);
                double then = velocity + ahead * surface.acceleration(axis, vertex);
                surface.setVelocity(axis, vertex, velocity + pull * gap(axis, surface, vertex, then));
            }
        }
    }

    private double gap(int quantity, FreeSurface surface, int vertex, double own) {
        double gap = survey.mean(quantity, surface.position(0, vertex), surface.position(2, vertex)) - own;
        return Double.isNaN(gap) ? 0 : gap;
    }

    /** The share of its gap that a vertex closes in this step. */
    private double pull(FreeSurface surface, int vertex, double exposure) {
        double x = surface.position(0, vertex);
        double z = surface.position(2, vertex);
        double inset = survey.inset(x, z);
        if (inset <= 0 || !surface.contains(vertex)) {
            return 0;
        }
        double weight = Ramp.smooth(inset / (RAMP_EDGES * edge));
        if (hullPressure) {
            weight *= 1 - Ramp.smooth(8 * survey.covered(x, z, FOOTPRINT_EDGES * edge));
        }
        return 1 - Math.exp(-weight * exposure * frequency);
    }
}
