package dev.spindrift.simulation;

import dev.spindrift.flip.ExtraWater;
import dev.spindrift.flip.FlipSetup;
import dev.spindrift.scene.WaterSpec;
import java.util.List;

/** The union of a scene's blocks and balls of water, as one domain holds it. */
record WaterShapes(List<WaterSpec> shapes, FlipSetup domain) implements ExtraWater {
    @Override
    public double distance(double x, double y, double z) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < shapes.size(); i++) {
            if (shapes.get(i) instanceof WaterSpec.Ball ball) {
                nearest = Math.min(nearest, ball.center().distance(x, y, z) - ball.radius());
            } else if (shapes.get(i) instanceof WaterSpec.Box box) {
                nearest = Math.min(nearest, fromGaps(gap(box, 0, x), gap(box, 1, y), gap(box, 2, z)));
            }
        }
        return nearest;
    }

    /** How far outside a block a coordinate is. A side that lies against a wall is no free surface, and is ignored. */
    private double gap(WaterSpec.Box box, int axis, double coordinate) {
        double touching = domain.walled() ? domain.cell() / 2 : Double.NEGATIVE_INFINITY;
        double low = box.min().get(axis);
        double high = box.max().get(axis);
        boolean lowIsWall = low < domain.min().get(axis) + touching;
        boolean highIsWall = axis != 1 && high > domain.max().get(axis) - touching;
        return Math.max(
                lowIsWall ? Double.NEGATIVE_INFINITY : low - coordinate,
                highIsWall ? Double.NEGATIVE_INFINITY : coordinate - high);
    }

    private static double fromGaps(double x, double y, double z) {
        double inside = Math.max(x, Math.max(y, z));
        return inside < 0 ? inside : Math.sqrt(squared(x) + squared(y) + squared(z));
    }

    private static double squared(double gap) {
        return gap > 0 ? gap * gap : 0;
    }
}
