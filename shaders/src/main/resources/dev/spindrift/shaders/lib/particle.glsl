// How a FLIP particle stands to the sea around it.
#include "lib/water.glsl"
#include "lib/domains.glsl"

// The velocity of the ocean mesh, then its height.
uniform sampler2D seaMap;

// A point here is clipped, and costs no fragments.
const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

struct Particle {
    float cell;      // of its domain, m
    float altitude;  // above the ocean mesh, in cells
    float churn;     // 0 at the speeds of smooth waves, 1 at those of breaking ones
    float stirred;   // 0 if it is still or moves with the ocean mesh, 1 if it goes its own way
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
    vec4 sea = textureLod(seaMap, chartCoordinates(position.xz), 0.0);
    // Smooth waves carry particles and mesh alike, so even a small difference between them marks broken water.
    float stirred = smoothstep(0.08, 0.6, min(length(velocity), distance(velocity, sea.xyz)));
    return Particle(
        cell,
        (position.y + originHeight - sea.w) / cell,
        smoothstep(0.8, 3.2, length(velocity)),
        stirred,
        smoothstep(0.0, 0.15, deepest));
}
