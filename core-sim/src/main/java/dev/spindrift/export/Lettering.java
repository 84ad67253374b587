package dev.spindrift.export;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.Map;

/** The few characters that the preview needs, drawn as strokes, since a server may have no fonts. */
final class Lettering {
    /**
     * Each glyph is its advance, then its strokes, on a grid where digits are 6 wide and 10 high, y up. L is a line
     * through points; A is an elliptic arc: centre, radii, and first and last angle in degrees.
     */
    private static final Map<Character, String> GLYPHS = Map.ofEntries(
            entry('0', "8.6|A 3 5 3 5 0 360"),
            entry('1', "7.6|L 1 8 3.6 10 3.6 0"),
            entry('2', "8.6|A 3 7.2 2.8 2.8 165 -35|L 5.3 5.6 0.2 0 6 0"),
            entry('3', "8.6|A 3 7.6 2.5 2.4 155 -90|A 3 2.6 2.9 2.6 90 -160"),
            entry('4', "8.6|L 4.5 0 4.5 10 0 3 6.2 3"),
            entry('5', "8.6|L 5.4 10 1.2 10 0.8 5.3|A 2.9 3.1 3 3.1 135 -150"),
            entry('6', "8.6|A 3 3.1 3 3.1 0 360|A 4.6 3.4 4.6 6.6 88 180"),
            entry('7', "8.6|L 0 10 6 10 2 0"),
            entry('8', "8.6|A 3 7.6 2.5 2.4 0 360|A 3 2.6 3 2.6 0 360"),
            entry('9', "8.6|A 3 6.9 3 3.1 0 360|A 1.4 6.6 4.6 6.6 -92 0"),
            entry(' ', "4.5"),
            entry('.', "3.6|A 0.5 0.3 0.3 0.3 0 360"),
            entry('-', "7.4|L 0 4.5 5 4.5"),
            entry('=', "8.6|L 0 3 6 3|L 0 6 6 6"),
            entry('(', "4.6|A 5 4.3 5 7.4 122 238"),
            entry(')', "4.6|A -2.6 4.3 5 7.4 58 -58"),
            entry('e', "8|L 0 3.6 5.6 3.6|A 2.8 3.5 2.8 3.5 0 320"),
            entry('g', "8.2|A 2.8 3.6 2.8 3.4 0 360|L 5.6 7 5.6 -0.6|A 2.9 -0.6 2.7 2.4 0 -150"),
            entry('h', "8|L 0 10.4 0 0|A 2.6 4.4 2.6 2.6 180 0|L 5.2 4.4 5.2 0"),
            entry('i', "3.4|L 0.3 7 0.3 0|A 0.3 9.8 0.2 0.2 0 360"),
            entry(
                    'm',
                    "11.2|L 0 7 0 0|A 2.1 4.8 2.1 2.2 180 0|L 4.2 4.8 4.2 0|A 6.3 4.8 2.1 2.2 180 0|L 8.4 4.8 8.4 0"),
            entry('s', "7.4|A 2.4 5.25 2.2 1.75 25 270|A 2.4 1.75 2.4 1.75 90 -155"),
            entry('t', "6.2|L 1.3 9.4 1.3 1.8|A 3.1 1.8 1.8 1.8 180 295|L -0.3 7 3.8 7"),
            entry('x', "7.6|L 0 0 5.2 7|L 0 7 5.2 0"),
            entry('z', "7.6|L 0.2 7 5 7 0 0 5.2 0"));

    private static final double PIXELS_TO_A_UNIT = 1.35;
    private static final double SPACING = 2.6;
    private static final int ARC_SEGMENTS = 14;

    private final Canvas canvas;
    private final Canvas.Pen pen;

    Lettering(Canvas canvas, int colour) {
        this.canvas = canvas;
        pen = new Canvas.Pen(colour, 1.25);
    }

    /**
     * Writes a line whose digits are centred on y.
     *
     * @param anchor the share of its width that lies left of x
     */
    void write(String text, double x, double y, double anchor) {
        double width = text.chars().mapToDouble(c -> advance((char) c)).sum() - SPACING * PIXELS_TO_A_UNIT;
        double left = x - anchor * width;
        for (char c : text.toCharArray()) {
            String[] parts = GLYPHS.get(c).split("\\|");
            for (int i = 1; i < parts.length; i++) {
                stroke(points(parts[i]), left, y + 5 * PIXELS_TO_A_UNIT);
            }
            left += advance(c);
        }
    }

    private void stroke(double[] points, double left, double baseline) {
        for (int i = 0; i + 3 < points.length; i += 2) {
            canvas.line(
                    left + points[i] * PIXELS_TO_A_UNIT,
                    baseline - points[i + 1] * PIXELS_TO_A_UNIT,
                    left + points[i + 2] * PIXELS_TO_A_UNIT,
                    baseline - points[i + 3] * PIXELS_TO_A_UNIT,
                    pen);
        }
    }

    private static double advance(char c) {
        return Double.parseDouble(GLYPHS.get(c).split("\\|")[0]) * PIXELS_TO_A_UNIT;
    }

    private static double[] points(String stroke) {
        double[] n = Arrays.stream(stroke.substring(2).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (stroke.startsWith("L")) {
            return n;
        }
        double[] points = new double[2 * (ARC_SEGMENTS + 1)];
        for (int i = 0; i <= ARC_SEGMENTS; i++) {
            double angle = Math.toRadians(n[4] + (n[5] - n[4]) * i / ARC_SEGMENTS);
            points[2 * i] = n[0] + n[2] * Math.cos(angle);
            points[2 * i + 1] = n[1] + n[3] * Math.sin(angle);
        }
        return points;
    }
}
