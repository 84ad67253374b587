// Paint for any hull, laid on by height and by which way a surface faces, since meshes come with no materials.
#include "lib/daylight.glsl"

uniform mat4 hullToEye;
uniform vec2 hullSize;  // length and beam, m

in vec3 fromEye;
in vec3 hullPosition;
in vec3 hullNormal;
flat in float isFitting;

out vec4 color;

const vec3 ANTIFOULING = vec3(0.015, 0.02, 0.04);
const vec3 GELCOAT = vec3(0.86, 0.85, 0.80);
const vec3 TOPSIDES = vec3(0.72, 0.022, 0.012);
const vec3 TEAK = vec3(0.36, 0.15, 0.05);
const vec3 SMOKED_GLASS = vec3(0.015, 0.035, 0.05);

// A step one pixel wide.
float above(float edge, float value) {
    return clamp((value - edge) / max(fwidth(value), 1e-6) + 0.5, 0.0, 1.0);
}

vec3 deck() {
    float plank = 60.0 * hullPosition.z / hullSize.x;
    float seam = above(0.42, abs(fract(plank) - 0.5));
    return mix(TEAK, GELCOAT, 0.3 * mix(seam, 0.16, min(2.0 * fwidth(plank), 1.0)));
}

vec3 paint(vec3 normal) {
    float height = hullPosition.y / hullSize.x;
    vec3 side = mix(ANTIFOULING, GELCOAT, above(0.004, height));
    side = mix(side, TOPSIDES, above(0.022, height));
    // A wall that faces amidships, or stands close to it, is not the outer skin.
    bool inboard = height > 0.0 && dot(normal.xz, hullPosition.xz) < 0.25 * hullSize.y * length(normal.xz);
    vec3 wall = inboard ? GELCOAT : mix(side, GELCOAT, above(0.5, normal.y));
    return mix(mix(wall, SMOKED_GLASS, isFitting), deck(), above(0.95, normal.y));
}

void main() {
    // A mesh need not be oriented: whichever side shows is the outside.
    vec3 outward = normalize(gl_FrontFacing ? hullNormal : -hullNormal);
    vec3 normal = mat3(hullToEye) * outward;
    float range = length(fromEye);
    vec3 ray = fromEye / range;

    vec3 ambient = mix(0.45 * SKYLIGHT + THIN_WATER, SKYLIGHT, 0.5 + 0.5 * normal.y);
    vec3 diffuse = paint(outward) * (ambient + SUNLIGHT * max(dot(normal, SUN), 0.0));
    vec3 mirrored = reflect(ray, normal);
    vec3 surroundings = mix(DEEP_WATER, skyRadiance(mirrored), smoothstep(-0.1, 0.05, mirrored.y));
    vec3 radiance = mix(diffuse, surroundings, 0.6 * fresnel(-dot(ray, normal)));
    radiance += SUNLIGHT * 0.8 * pow(max(dot(mirrored, SUN), 0.0), 120.0);
    color = vec4(toDisplay(throughHaze(radiance, ray, range)), 1.0);
}
