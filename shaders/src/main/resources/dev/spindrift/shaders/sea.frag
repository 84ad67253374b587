// Water: the sky's reflection, the sun's glints, light from within, and foam.
#include "lib/view.glsl"
#include "lib/water.glsl"
#include "lib/pattern.glsl"
#include "lib/daylight.glsl"

uniform sampler2D foamMap;

in vec3 fromEye;
in vec2 waveSlope;

out vec4 color;

// A wake's slopes are a few in a hundred. Gentle ones are lit as if this much steeper; the shape is untouched.
const float RELIEF = 5.0;
const float RIPPLE_SLOPE = 0.18;

vec2 ripples(vec2 at) {
    vec2 broad = patternLayer(at, ivec2(13, 4), ivec2(11, 4), patternTime).rg;
    vec2 fine = patternLayer(at, ivec2(37, -29), ivec2(-19, 27), patternTime).rg;
    return RIPPLE_SLOPE * (0.7 * (broad - 0.5) + fine - 0.5);
}

// Fresnel's curve, blurred as by ripples too small to see. It stays short of a mirror's and goes on past grazing, so
// that the back of a wave keeps its shading.
float roughFresnel(float cosine) {
    float rise = exp2(-7.5 * cosine);
    return 0.02 + 0.85 * rise / (rise + 0.8);
}

// A GGX lobe. Far off, the ripples that a pixel cannot show widen it instead.
float glint(vec3 normal, vec3 ray, float range) {
    vec3 halfway = normalize(SUN - ray);
    float roughness2 = mix(0.0001, 0.012, range * range / (range * range + 30000.0));
    float cosine = dot(normal, halfway);
    float spread = cosine * cosine * (roughness2 - 1.0) + 1.0;
    return 0.035 * fresnel(dot(halfway, SUN)) * roughness2 / (spread * spread * max(-ray.y, 0.2));
}

// Crests and faces turned to the eye let more light through than troughs do.
vec3 upwelling(float height, vec2 slope, vec3 ray, float foam) {
    float crest = height / (abs(height) + 0.12);
    float lit = 1.0 + 0.7 * crest - 2.0 * dot(slope, SUN.xz);
    float thin = 0.42 * max(crest, 0.0) + 0.2 * max(dot(slope, ray.xz), 0.0) + 0.9 * min(2.5 * foam, 1.0);
    return mix(DEEP_WATER * max(lit, 0.2), THIN_WATER, min(thin, 1.0));
}

// Thin foam shows only the ridges of the lace; thick foam fills its holes.
vec3 withFoam(vec3 water, vec2 at, vec3 normal, float foam) {
    float lace = 0.55 * patternLayer(at, ivec2(43, 19), ivec2(3, 0), patternTime).b
        + 0.45 * patternLayer(at, ivec2(-61, 113), ivec2(0, 7), patternTime).b;
    float amount = foam / (foam + 0.16);
    float cover = smoothstep(0.0, 0.7, 1.3 * lace + amount - 0.85) * min(4.0 * amount, 1.0);
    vec3 white = WHITE_WATER * (0.15 + 0.8 * lace + 0.6 * max(dot(normal, SUN), 0.0));
    return mix(water, white, cover * cover);
}

void main() {
    float range = length(fromEye);
    vec3 ray = fromEye / range;
    vec2 at = fromEye.xz + eyeInPattern;
    vec2 inFrame = fromEye.xz - frameOrigin.xz;
    float foam = textureLod(foamMap, chartCoordinates(inFrame), 0.0).r;
    // For each pixel, since one coarse triangle may span the tank's whole margin.
    float share = waveShare(inFrame);

    vec2 relief = share * waveSlope * (1.0 + (RELIEF - 1.0) / (1.0 + 10.0 * length(waveSlope)));
    vec2 slope = relief + ripples(at) * (1.0 + 3.0 * min(foam, 0.5));
    vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y));
    vec3 mirrored = reflect(ray, normal);
    mirrored = normalize(vec3(mirrored.x, max(mirrored.y, 0.0) + 0.06, mirrored.z));

    vec3 within = upwelling(share * (fromEye.y + eyeHeight), relief, ray, foam);
    vec3 radiance = mix(within, skyRadiance(mirrored), roughFresnel(-dot(ray, normal)));
    radiance += SUNLIGHT * glint(normal, ray, range);
    radiance = withFoam(radiance, at, normal, foam);
    color = vec4(toDisplay(throughHaze(radiance, ray, range)), 1.0);
}
