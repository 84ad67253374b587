#include "lib/pattern.glsl"
#include "lib/daylight.glsl"

in vec3 sight;

out vec4 color;

void main() {
    vec3 ray = normalize(sight);
    float billow = texture(pattern, 0.085 * ray.xz / (abs(ray.y) + 0.09)).a;
    float cloud = smoothstep(0.52, 0.85, billow) * smoothstep(0.01, 0.14, ray.y);
    vec3 radiance = mix(skyRadiance(ray), vec3(1.45, 1.42, 1.40), 0.7 * cloud);

    float toSun = distance(ray, SUN);
    radiance += SUNLIGHT * (20.0 * (1.0 - smoothstep(0.012, 0.016, toSun)) + 2.5 * exp2(-36.0 * toSun));
    color = vec4(toDisplay(radiance), 1.0);
}
