// One fine afternoon, in linear radiance. It is chosen by eye, not computed from an atmosphere.
const vec3 SUN = normalize(vec3(0.93, 0.36, 0.06));
const vec3 SUNLIGHT = vec3(1.55, 1.40, 1.18);
const vec3 SKYLIGHT = vec3(0.52, 0.64, 0.80);
const vec3 HAZE = vec3(0.62, 0.84, 1.12);
const vec3 ZENITH = vec3(0.05, 0.20, 0.62);
const vec3 DEEP_WATER = vec3(0.002, 0.030, 0.060);
const vec3 THIN_WATER = vec3(0.020, 0.200, 0.210);
const vec3 WHITE_WATER = vec3(1.55, 1.62, 1.68);

// The sky without the sun's disc. Below the horizon it is haze.
vec3 skyRadiance(vec3 direction) {
    vec3 sky = mix(ZENITH, HAZE, exp2(-9.0 * max(direction.y, 0.0)));
    float toSun = 1.0 - dot(direction, SUN);
    return sky + SUNLIGHT * 0.2 * exp2(-20.0 * toSun);
}

vec3 throughHaze(vec3 radiance, vec3 direction, float range) {
    // The air near the boat is kept clear, since even a little haze greys dark water.
    float depth = range * range / ((range + 900.0) * 450.0);
    return mix(skyRadiance(vec3(direction.x, 0.0, direction.z)), radiance, exp2(-depth));
}

// Schlick's approximation, for water.
float fresnel(float cosine) {
    float m = 1.0 - clamp(cosine, 0.0, 1.0);
    float m2 = m * m;
    return 0.02 + 0.98 * m2 * m2 * m;
}

// Rolls off highlights, and encodes for a display of gamma 2.2.
vec3 toDisplay(vec3 radiance) {
    return pow(1.0 - exp(-1.35 * radiance), vec3(1.0 / 2.2));
}
