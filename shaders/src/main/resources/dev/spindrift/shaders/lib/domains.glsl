// Two texels a FLIP box, relative to the frame's origin: its least corner and its cell, then its greatest corner.
uniform samplerBuffer domains;

struct Domain {
    vec3 least;
    vec3 greatest;
    float cell;
};

Domain domain(int index) {
    vec4 first = texelFetch(domains, 2 * index);
    return Domain(first.xyz, texelFetch(domains, 2 * index + 1).xyz, first.w);
}
