// The twelve edges of a FLIP box as 24 vertices, an instance to a box.
#include "lib/view.glsl"
#include "lib/domains.glsl"

flat out vec4 ink;

void main() {
    Domain box = domain(gl_InstanceID);
    int axis = gl_VertexID / 8;
    vec3 bits = vec3(gl_VertexID & 1, gl_VertexID >> 1 & 1, gl_VertexID >> 2 & 1);
    vec3 corner = axis == 0 ? bits : axis == 1 ? bits.zxy : bits.yzx;
    ink = vec4(1.0, 0.72, 0.15, 0.9);
    gl_Position = eyeToClip * vec4(mix(box.least, box.greatest, corner) + frameOrigin, 1.0);
}
