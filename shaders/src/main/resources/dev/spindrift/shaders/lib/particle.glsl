// How a FLIP particle stands to the sea around it.
#include "lib/water.glsl"
#include "lib/domains.glsl"

uniform sampler2D heightMap;

// A point here is clipped, and costs no fragments.
const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

struct Particle {
    float cell;      // of its domain, m
    float altitude;  // above the ocean mesh, in cells
    float churn;     // 0 at the speeds of smooth waves, 1 at those of breaking ones
    float presence;  // falls to 0 at its domain's sides, so that no straight edge shows
};

Particle particle(vec3 position, vec3 velocity) {
    float cell = 0.0;
    float deepest = -1e30;
    for (int i = 0; i < domainCount; i++) {
        Domain box = domain(i);
        vec2 inside = min(position.xz - box.least.xz, box.greatest.xz - position.xz);
        vec2 size = box.greatest.xz - box.least.xz;
        float depth = min(inside.x, inside.y) / min(size.x, size.y);
        if (depth > deepest) {
            deepest = depth;
            cell = box.cell;
        }
    }
    float sea = textureLod(heightMap, chartCoordinates(position.xz), 0.0).r;
    return Particle(
        cell,
        (position.y + originHeight - sea) / cell,
        smoothstep(0.8, 3.2, length(velocity)),
        smoothstep(0.0, 0.2, deepest));
}
