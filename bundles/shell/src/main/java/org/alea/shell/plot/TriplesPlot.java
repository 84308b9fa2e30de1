package org.alea.shell.plot;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.engine.Generator;
import org.alea.contracts.Chart;
import org.alea.contracts.EngineLab;
import org.alea.contracts.Series;
import org.alea.shell.rng.RngLattice;

/**
 * Successive triples of uniforms in the unit cube, in parallel projection. The horizontal is the normal of the engine's
 * most widely spaced planes, so that each is seen edge on, as an upright line.
 */
final class TriplesPlot {
    /** More planes than this cannot be told apart, and any view is as good. */
    private static final BigInteger MOST_PLANES = BigInteger.valueOf(150);
    /** An engine without visible planes is seen from where RANDU's show, so that the two can be compared. */
    private static final double[] USUAL_NORMAL = {9, -6, 1};
    /** In radians. The eye is this far off an edge of the cube: enough to show depth, and little enough for an even cloud. */
    private static final double TILT = 0.2;
    /** A path over all twelve edges; a corner's bits are its coordinates. */
    private static final int[] CORNERS = {0, 1, 3, 2, 0, 4, 5, 7, 6, 4, -1, 1, 5, -1, 3, 7, -1, 2, 6};

    private TriplesPlot() {}

    static Chart of(String engine, Generator generator, int n, Optional<EngineLab.Planes> planes) {
        Optional<EngineLab.Planes> visible = planes.filter(each -> each.count().compareTo(MOST_PLANES) <= 0);
        double[] across = unit(visible.map(each -> each.vector().stream()
                        .mapToDouble(BigInteger::doubleValue)
                        .toArray())
                .orElse(USUAL_NORMAL));
        double[] up = upward(across);
        double[] uniforms = new double[n + 2];
        generator.uniforms(uniforms, n + 2);
        double[] xEdges = edges(across);
        double[] yEdges = edges(up);
        double reach = 1.04
                * DoubleStream.concat(Arrays.stream(xEdges), Arrays.stream(yEdges))
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow();
        String label = visible.map(each -> RngLattice.Lattice.combination(each.vector()) + ", constant on each plane")
                .orElse("The unit cube of (u1, u2, u3)");
        return new Chart(
                "Successive triples from " + engine,
                planes.map(each -> visible.isPresent()
                                ? each.count() + " planes, seen edge on"
                                : "planes too close to see")
                        .orElse(""),
                new Chart.Axis(label, Chart.Scale.BARE, -reach, reach),
                new Chart.Axis("", Chart.Scale.BARE, -reach, reach),
                List.of(
                        Series.line("", xEdges, yEdges).inColour(Series.GREY),
                        Series.points("", project(uniforms, across), project(uniforms, up))
                                .inColour(0)),
                true);
    }

    /** Square to the horizontal, and nearly so to the edge of the cube that lies closest to the planes. */
    private static double[] upward(double[] across) {
        int nearest = 0;
        for (int i = 1; i < 3; i++) {
            nearest = Math.abs(across[i]) < Math.abs(across[nearest]) ? i : nearest;
        }
        double[] edge = new double[3];
        edge[nearest] = 1;
        double[] level = unit(cross(edge, across));
        double[] sight = cross(across, level);
        return IntStream.range(0, 3)
                .mapToDouble(i -> StrictMath.cos(TILT) * level[i] + StrictMath.sin(TILT) * sight[i])
                .toArray();
    }

    private static double[] edges(double[] direction) {
        return Arrays.stream(CORNERS)
                .mapToDouble(corner -> corner < 0
                        ? Double.NaN
                        : project(new double[] {corner & 1, (corner >> 1) & 1, corner >> 2}, direction)[0])
                .toArray();
    }

    /** Where each three successive numbers lie along a direction, from the cube's centre. */
    private static double[] project(double[] u, double[] direction) {
        return IntStream.range(0, u.length - 2)
                .mapToDouble(i ->
                        (u[i] - 0.5) * direction[0] + (u[i + 1] - 0.5) * direction[1] + (u[i + 2] - 0.5) * direction[2])
                .toArray();
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static double[] unit(double[] v) {
        double length = Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
        return Arrays.stream(v).map(x -> x / length).toArray();
    }
}
