#include "lib/daylight.glsl"

flat in float churn;
flat in vec3 ray;

out vec4 color;

void main() {
    vec2 offset = 2.0 * gl_PointCoord - 1.0;
    float core = 1.0 - dot(offset, offset);
    if (core < 0.0) {
        discard;
    }
    vec3 right = normalize(vec3(-ray.z, 0.0, ray.x + 1e-6));
    vec3 normal = offset.x * right - offset.y * cross(right, ray) - sqrt(core) * ray;
    vec3 body = mix(mix(DEEP_WATER, THIN_WATER, 0.45), 0.7 * WHITE_WATER, 0.4 * churn * churn);
    vec3 radiance = body * (SKYLIGHT + 0.6 * SUNLIGHT * (0.5 + 0.5 * dot(normal, SUN)));
    color = vec4(toDisplay(radiance + 0.08 * skyRadiance(reflect(ray, normal))), 1.0);
}
