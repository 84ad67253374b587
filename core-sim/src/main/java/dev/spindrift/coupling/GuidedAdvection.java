package dev.spindrift.coupling;

import dev.spindrift.ocean.FreeSurface;
import dev.spindrift.ocean.OceanGuide;
import org.joml.Vector3d;

/**
 * The guidance of Huang et al. 2021, section 3.2: a vertex in the domain takes the mean of FLIP's velocity and of its
 * own speed aimed at where FLIP's surface is going.
 */
final class GuidedAdvection implements OceanGuide {
    private final Survey survey;
    private final Vector3d flow = new Vector3d();
    private final Vector3d aim = new Vector3d();

    GuidedAdvection(Survey survey) {
        this.survey = survey;
    }

    @Override
    public void aimSurface(FreeSurface surface) {
        for (int vertex = 0; vertex < surface.vertexLimit(); vertex++) {
            if (surface.contains(vertex)
                    && survey.inset(surface.position(0, vertex), surface.position(2, vertex)) > 0) {
                guide(surface, vertex);
            }
        }
    }

    private void guide(FreeSurface surface, int vertex) {
        double x = surface.position(0, vertex);
        double z = surface.position(2, vertex);
        double rise = survey.mean(Survey.HEIGHT, x, z) - surface.position(1, vertex);
        if (Double.isNaN(rise)) {
            return;
        }
        double speed =
                Vector3d.length(surface.velocity(0, vertex), surface.velocity(1, vertex), surface.velocity(2, vertex));
        flow.set(survey.mean(0, x, z), survey.mean(1, x, z), survey.mean(2, x, z));
        aim.set(flow).add(0, rise / surface.length(), 0);
        if (aim.length() > speed) {
            aim.normalize(speed);
        }
        for (int axis = 0; axis < 3; axis++) {
            surface.setVelocity(axis, vertex, (aim.get(axis) + flow.get(axis)) / 2);
        }
    }
}
