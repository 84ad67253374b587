package dev.spindrift.flip;

import dev.spindrift.compute.Profile;
import dev.spindrift.compute.Ramp;
import dev.spindrift.compute.Stage;
import dev.spindrift.compute.StageFailure;
import dev.spindrift.compute.Workers;
import dev.spindrift.geometry.Water;
import java.util.List;

/**
 * A box of FLIP water (Zhu and Bridson 2005), walled in or open to the water around it.
 *
 * <p>It steps by leapfrog: the surface and the particles stand at {@link #time()}, and the velocity is that of half a
 * step later, which carries them through the next.
 */
public final class FlipDomain {
    /** The fill zone's width in cells. It must exceed the farthest that the domain slides in a step. */
    public static final int FILL_CELLS = 4;

    /** The longest step, in units of sqrt(cell / g): about half the limit at which the shortest waves blow up. */
    private static final double GRAVITY_STEP = 0.6;

    private final Parts parts;
    private final FlipSetup setup;
    private final Fields fields;
    private final Profile profile;
    private final Solid[] solids;
    private final Tiles tiles;
    private final CutCells cutCells;
    private final Advection advection;
    private final ParticleMotion motion;
    private final ParticleSort sort;
    private final LevelSet levelSet;
    private final SurfaceInHulls surfaceInHulls;
    private final WaterVolume volume;
    private final ParticlesToGrid toGrid;
    private final Projection projection;
    private final Extrapolation extrapolation;
    private final HullForces forces;
    private final FlipSurface surface;
    private final ParticleView particles;
    private final double startingVolume;
    private double time;
    private double lastStep;
    private double fastest;

    /** Fills the box. Call {@link #start} before the first step. */
    public FlipDomain(
            FlipSetup setup, List<Solid> hulls, Water sea, ExtraWater extra, Workers workers, Profile profile) {
        this.setup = setup;
        this.profile = profile;
        solids = hulls.toArray(Solid[]::new);
        parts = Parts.of(setup, workers);
        fields = parts.fields();
        tiles = new Tiles(fields, parts.particles(), workers);
        cutCells = new CutCells(fields, parts.walls(), solids, setup.friction(), workers);
        advection = new Advection(fields);
        motion = new ParticleMotion(parts, cutCells);
        sort = new ParticleSort(parts, cutCells);
        levelSet = new LevelSet(fields, parts.fillZone());
        surfaceInHulls = new SurfaceInHulls(fields, solids, workers);
        surface = new FlipSurface(fields);
        volume = new WaterVolume(fields, parts.walls(), surface, workers);
        toGrid = new ParticlesToGrid(parts, advection);
        projection = new Projection(fields, setup, workers);
        extrapolation = new Extrapolation(fields);
        forces = new HullForces(fields, cutCells, solids, setup.gravity());

        particles = new ParticleView(parts);
        pour(sea, extra);
        cutCells.update();
        tiles.update();
        sort.sort();
        startingVolume = volume.cells();
    }

    private void pour(Water sea, ExtraWater extra) {
        Grid grid = fields.grid;
        parts.workers().run(grid.nx * grid.nz, 64, (column, worker) -> {
            int x = 1 + column % grid.nx;
            int z = 1 + column / grid.nx;
            double worldX = fields.world(0, x + 0.5);
            double worldZ = fields.world(2, z + 0.5);
            boolean aboveSea = setup.walled() && setup.min().y() >= 0;
            double level = aboveSea ? Double.NEGATIVE_INFINITY : sea.height(worldX, worldZ, 0);
            for (int y = 1; y <= grid.ny; y++) {
                int index = grid.index(x, y, z);
                double worldY = fields.world(1, y + 0.5);
                double distance = Math.min(worldY - level, extra.distance(worldX, worldY, worldZ)) / fields.cell;
                fields.surface[index] = Ramp.clamp((float) distance, y == grid.ny ? 0.5f : -Fields.FAR, Fields.FAR);
                for (int axis = 0; axis < 3 && worldY - level < 2 * fields.cell; axis++) {
                    fields.velocity[axis][index] = fields.velocityOnFace(sea, 0, axis, x, y, z);
                    fields.change[axis][index] = fields.velocity[axis][index];
                }
            }
        });
    }

    /** Before {@link #start}: reports the hulls' buoyancy in still water, as an impulse over one second. */
    public void weighHulls(HullLoad load) {
        forces.measure(1, load);
    }

    /** Takes the half step that leapfrog begins with, for steps of about {@code dt} seconds. */
    public void start(double dt, Water around, HullLoad load) {
        lastStep = dt;
        project(dt / 2, around, load);
    }

    /** The longest next step that is safe, in seconds, if the domain travels at the given speed. */
    public double stepLimit(double travelSpeed) {
        double speed = Math.max(fastest, travelSpeed);
        for (Solid solid : solids) {
            speed = solid.rowCount() > 0 ? Math.max(speed, solid.topSpeed()) : speed;
        }
        double crossing = Math.min(
                setup.cfl() / speed, ParticleMotion.STRIDE / parts.particles().spraySpeed());
        return Math.min(crossing * fields.cell, GRAVITY_STEP * Math.sqrt(fields.cell / setup.gravity()));
    }

    /**
     * Advances by {@code dt} seconds, at most {@link #stepLimit}. The hulls must already be at the step's end.
     *
     * @param minX where an open box's least corner should then be; it goes to the nearest whole cell
     * @param around the water outside an open box
     */
    public void step(double dt, double minX, double minZ, Water around, HullLoad load) {
        int slideX = cellsToward(0, minX);
        int slideZ = cellsToward(2, minZ);
        FillZone fillZone = parts.fillZone();
        tiles.slide(slideX, slideZ);
        fillZone.fillSurface(around, time);
        fillZone.fillVelocity(around, time + dt / 2);
        profile.lap(Stage.FILL);
        cutCells.update();
        profile.lap(Stage.SOLIDS);
        tiles.update();
        advection.findMidpoints(dt);
        profile.lap(Stage.ADVECT);
        float swell = setup.walled() ? volume.swellToward(startingVolume) : 0;
        profile.lap(Stage.SURFACE);
        motion.move(dt, slideX, slideZ);
        profile.lap(Stage.TO_PARTICLES);
        advection.carrySurface(swell);
        time += dt;
        lastStep = dt;
        profile.lap(Stage.ADVECT);
        fillZone.fillSurface(around, time);
        profile.lap(Stage.FILL);
        sort.sort();
        profile.lap(Stage.SORT);
        levelSet.correct();
        surfaceInHulls.extend();
        profile.lap(Stage.SURFACE);
        toGrid.transfer();
        profile.lap(Stage.TO_GRID);
        project(dt, around, load);
    }

    private int cellsToward(int axis, double min) {
        double cells = setup.walled() ? 0 : Math.rint((min - surface.min(axis)) / fields.cell);
        return (int) Ramp.clamp(cells, 1 - FILL_CELLS, FILL_CELLS - 1);
    }

    private void project(double dt, Water around, HullLoad load) {
        parts.fillZone().setFlux(around, velocityTime());
        profile.lap(Stage.FILL);
        cutCells.drive();
        profile.lap(Stage.SOLIDS);
        fastest = projection.project(dt);
        // Far beyond the speed of sound in water, so no scene comes near it.
        if (!(fastest < 1e4)) {
            throw new StageFailure(Stage.PRESSURE, "FLIP's velocity has run away; try a lower flip.cfl or flip.blend");
        }
        profile.lap(Stage.PRESSURE);
        extrapolation.extend(Math.min(setup.cfl(), fastest * lastStep / fields.cell));
        profile.lap(Stage.EXTRAPOLATE);
        cutCells.slip();
        forces.measure(dt, load);
        profile.lap(Stage.SOLIDS);
    }

    /** In seconds. */
    public double time() {
        return time;
    }

    /** The time that the velocity belongs to, in seconds. */
    public double velocityTime() {
        return time + lastStep / 2;
    }

    public FlipSurface surface() {
        return surface;
    }

    public ParticleView particles() {
        return particles;
    }

    /** The water in the box, spray included, in m^3. */
    public double volume() {
        return volume.cells() * fields.cell * fields.cell * fields.cell;
    }

    /** The part of {@link #volume} that is not in the main body: drops, sheets and spray. */
    public double airborneVolume() {
        return volume.airborneCells() * fields.cell * fields.cell * fields.cell;
    }

    Fields fields() {
        return fields;
    }

    PressureSolver pressureSolver() {
        return projection.solver();
    }
}
