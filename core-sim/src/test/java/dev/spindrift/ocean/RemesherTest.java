package dev.spindrift.ocean;

import static dev.spindrift.ocean.OceanMesh.next;
import static dev.spindrift.ocean.OceanMesh.previous;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.spindrift.compute.Workers;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemesherTest {
    private final Tank tank = new Tank(0, 0, 20, 14, 5, 0);
    private final OceanMesh mesh = TankMesher.mesh(tank, 1, 2.5);
    private final Workers workers = new Workers(1);
    private final Remesher remesher = new Remesher(mesh, tank, workers);

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void stirringLeavesAClosedUnfoldedBoxWithEdgesInRange(long seed) {
        Random random = new Random(seed);
        for (int step = 0; step < 120; step++) {
            stir(1 + random.nextInt(2), 1 + random.nextInt(2), 0.3 * random.nextDouble());
            remesher.remesh();
            assertClosedBox();
        }
        for (int round = 0; round < 4; round++) {
            remesher.remesh();
        }
        for (int corner = 0; corner < 3 * mesh.triangleCount; corner++) {
            int a = mesh.vertexAt[next(corner)];
            int b = mesh.vertexAt[previous(corner)];
            double stretch = 2 * mesh.distance(a, b) / (mesh.data[OceanMesh.SIZE][a] + mesh.data[OceanMesh.SIZE][b]);
            assertTrue(stretch > 0.35 && stretch < 1.6, "an edge is " + stretch + " of its size");
        }
    }

    @Test
    void refiningFollowsAWaveTwiceAsWellAsChordsWould() {
        for (int vertex = 0; vertex < mesh.vertexCount; vertex++) {
            mesh.data[OceanMesh.Y][vertex] += mesh.onSurface(vertex) ? wave(vertex) : 0;
            mesh.data[OceanMesh.SIZE][vertex] /= 2;
        }
        int before = mesh.triangleCount;
        remesher.remesh();
        assertTrue(mesh.triangleCount > 3 * before);
        double squared = 0;
        int count = 0;
        for (int vertex = 0; vertex < mesh.vertexCount; vertex++) {
            if (mesh.onSurface(vertex)) {
                squared += Math.pow(mesh.data[OceanMesh.Y][vertex] - wave(vertex), 2);
                count++;
            }
        }
        // Of every four vertices, one would lie on a chord that spans a tenth of the wave, and two on one of half that.
        double chords =
                Math.hypot(1 - Math.cos(Math.PI / 10), Math.sqrt(2) * (1 - Math.cos(Math.PI / 20))) / Math.sqrt(8);
        assertEquals(0, Math.sqrt(squared / count) / 0.1, chords / 2);
    }

    @Test
    void coarseningRemovesMostTrianglesAndKeepsTheBox() {
        int before = mesh.triangleCount;
        for (double size = 1; size < 4; size *= 1.1) {
            Arrays.fill(mesh.data[OceanMesh.SIZE], size);
            remesher.remesh();
            assertClosedBox();
        }
        assertTrue(mesh.triangleCount < before / 4, mesh.triangleCount + " of " + before);
    }

    private double wave(int vertex) {
        return 0.1 * Math.cos(2 * Math.PI * mesh.data[OceanMesh.X][vertex] / 10);
    }

    /** A cellular flow that slides along the walls. */
    private void stir(int cellsX, int cellsZ, double stride) {
        for (int vertex = 0; vertex < mesh.vertexCount; vertex++) {
            double a = cellsX * Math.PI * (mesh.data[OceanMesh.X][vertex] / 20 + 0.5);
            double b = cellsZ * Math.PI * (mesh.data[OceanMesh.Z][vertex] / 14 + 0.5);
            mesh.data[OceanMesh.X][vertex] += stride * Math.sin(a) * Math.cos(b);
            mesh.data[OceanMesh.Z][vertex] -= stride * Math.cos(a) * Math.sin(b);
            tank.confine(mesh, vertex);
        }
    }

    private void assertClosedBox() {
        assertEquals(2, mesh.vertexCount - mesh.triangleCount / 2, "Euler's characteristic");
        double area = 0;
        for (int corner = 0; corner < 3 * mesh.triangleCount; corner++) {
            int across = mesh.opposite[corner];
            assertEquals(corner, mesh.opposite[across]);
            assertEquals(mesh.vertexAt[next(corner)], mesh.vertexAt[previous(across)]);
            double a = mesh.distance(mesh.vertexAt[corner], mesh.vertexAt[next(corner)]);
            double b = mesh.distance(mesh.vertexAt[corner], mesh.vertexAt[previous(corner)]);
            double c = mesh.distance(mesh.vertexAt[next(corner)], mesh.vertexAt[previous(corner)]);
            area += Math.sqrt((a + b + c) * (a + b - c) * (a - b + c) * (b + c - a)) / 12;
        }
        // A folded triangle would add to the area, and a rounded crease take from it.
        assertEquals(2 * (20 * 14 + 20 * 5 + 14 * 5), area, 1e-6);
    }
}
