#include "lib/view.glsl"

uniform mat4 hullToEye;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in float fitting;

out vec3 fromEye;
out vec3 hullPosition;
out vec3 hullNormal;
flat out float isFitting;

void main() {
    hullPosition = position;
    hullNormal = normal;
    isFitting = fitting;
    fromEye = (hullToEye * vec4(position, 1.0)).xyz;
    gl_Position = eyeToClip * vec4(fromEye, 1.0);
}
