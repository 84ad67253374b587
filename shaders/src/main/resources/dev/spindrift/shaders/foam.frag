flat in float weight;

out float foam;

// The kernel below covers 4 pi / 3 square cells, and a layer one cell deep has 8 particles to each.
const float FULL_LAYER = 8.0 * 4.189;

void main() {
    vec2 offset = 2.0 * gl_PointCoord - 1.0;
    float kernel = max(1.0 - dot(offset, offset), 0.0);
    foam = weight * kernel * kernel / FULL_LAYER;
}
