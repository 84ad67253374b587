// The camera. Eye space has the world's axes and the eye as its origin. ViewBlock.java fills this.
layout(std140) uniform View {
    mat4 eyeToClip;
    mat4 clipToEye;
    vec3 frameOrigin;   // in eye space
    float eyeHeight;    // above still water, m
    vec2 eyeInPattern;  // the eye's x and z, wrapped to the pattern's period
    float focalLength;  // pixels
};
