package dev.spindrift.ocean;

import java.util.HashMap;
import java.util.Map;

/** Meshes a tank of still water: near-equilateral lattices on top and floor, and walls that coarsen with depth. */
final class TankMesher {
    private static final int[] WALLS = {Tank.LOW_Z, Tank.HIGH_X, Tank.HIGH_Z, Tank.LOW_X};

    private final OceanMesh mesh = new OceanMesh();
    private final Tank tank;

    private TankMesher(Tank tank) {
        this.tank = tank;
    }

    static OceanMesh mesh(Tank tank, double surfaceEdge, double floorEdge) {
        TankMesher mesher = new TankMesher(tank);
        int[][] above = mesher.sheet(0, surfaceEdge, Tank.AIR);
        double depth = 0;
        double edge = surfaceEdge;
        while (tank.depth() - depth > 1.3 * edge) {
            depth += Math.min(edge, (tank.depth() - depth) / 2);
            edge = Math.min(floorEdge, surfaceEdge + Sizing.WALL_GRADE * depth);
            int[][] below = mesher.ring(-depth, edge);
            mesher.wall(above, below);
            above = below;
        }
        mesher.wall(above, mesher.sheet(-tank.depth(), floorEdge, Tank.FLOOR));
        mesher.joinEdges();
        return mesher.mesh;
    }

    /** Meshes a horizontal face, and returns its four sides in the order of {@link #WALLS}. */
    private int[][] sheet(double y, double edge, int patch) {
        int columns = divisions(tank.halfX(), edge);
        int rows = divisions(tank.halfZ(), edge * Math.sqrt(0.75));
        int[][] lattice = new int[rows + 1][columns + 1];
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                // Rows lean a quarter edge each way in turn, so none starts with a half edge at the wall.
                double lean = column == 0 || column == columns ? 0 : row % 2 - 0.5;
                lattice[row][column] = vertex((2 * column + lean) / columns - 1, y, 2.0 * row / rows - 1, edge);
            }
            if (row > 0) {
                boolean up = patch == Tank.AIR;
                zip(lattice[up ? row - 1 : row], lattice[up ? row : row - 1], patch);
            }
        }
        int[][] sides = {lattice[0], new int[rows + 1], new int[columns + 1], new int[rows + 1]};
        for (int row = 0; row <= rows; row++) {
            sides[1][row] = lattice[row][columns];
            sides[3][row] = lattice[rows - row][0];
        }
        for (int column = 0; column <= columns; column++) {
            sides[2][column] = lattice[rows][columns - column];
        }
        return sides;
    }

    private int[][] ring(double y, double edge) {
        int[] cornerX = {-1, 1, 1, -1, -1};
        int[] cornerZ = {-1, -1, 1, 1, -1};
        int[][] sides = new int[4][];
        for (int side = 0; side < 4; side++) {
            int count = divisions(side % 2 == 0 ? tank.halfX() : tank.halfZ(), edge);
            sides[side] = new int[count + 1];
            for (int i = 0; i < count; i++) {
                double t = (double) i / count;
                double x = cornerX[side] + t * (cornerX[side + 1] - cornerX[side]);
                sides[side][i] = vertex(x, y, cornerZ[side] + t * (cornerZ[side + 1] - cornerZ[side]), edge);
            }
        }
        for (int side = 0; side < 4; side++) {
            sides[side][sides[side].length - 1] = sides[(side + 1) % 4][0];
        }
        return sides;
    }

    private static int divisions(double half, double edge) {
        return Math.max(2, (int) Math.round(2 * half / edge));
    }

    /** Adds a vertex; x and z run from -1 to 1 across the tank. */
    private int vertex(double x, double y, double z, double edge) {
        int vertex = mesh.addVertex();
        mesh.data[OceanMesh.X][vertex] = tank.centerX() + x * tank.halfX();
        mesh.data[OceanMesh.Y][vertex] = y;
        mesh.data[OceanMesh.Z][vertex] = tank.centerZ() + z * tank.halfZ();
        mesh.data[OceanMesh.SIZE][vertex] = edge;
        return vertex;
    }

    private void wall(int[][] above, int[][] below) {
        for (int side = 0; side < 4; side++) {
            zip(below[side], above[side], WALLS[side]);
        }
    }

    /** Fills the strip between two rows of vertices, always by the shorter diagonal. */
    private void zip(int[] a, int[] b, int patch) {
        int i = 0;
        int j = 0;
        while (i < a.length - 1 || j < b.length - 1) {
            boolean alongA = j == b.length - 1
                    || i < a.length - 1 && mesh.distance(a[i + 1], b[j]) < mesh.distance(a[i], b[j + 1]);
            mesh.addTriangle(a[i], b[j], alongA ? a[++i] : b[++j], patch);
        }
    }

    private void joinEdges() {
        Map<Long, Integer> open = new HashMap<>();
        for (int corner = 0; corner < 3 * mesh.triangleCount; corner++) {
            mesh.patches[mesh.vertexAt[corner]] |= mesh.patch[corner / 3];
            long from = mesh.vertexAt[OceanMesh.next(corner)];
            long to = mesh.vertexAt[OceanMesh.previous(corner)];
            Integer across = open.remove(to * mesh.vertexCount + from);
            if (across == null) {
                open.put(from * mesh.vertexCount + to, corner);
            } else {
                mesh.join(corner, across);
            }
        }
    }
}
