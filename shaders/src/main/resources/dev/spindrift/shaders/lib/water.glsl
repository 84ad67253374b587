// What is known of the frame's water. Positions are relative to the frame's origin. WaterBlock.java fills this.
layout(std140) uniform Water {
    vec4 tank;           // the ocean mesh's least x and z, then its greatest
    vec2 chartCorner;    // the least x and z of the maps that look down on the domains
    float chartSide;     // m
    float chartTexel;    // m
    float originHeight;  // above still water, m
    float patternTime;   // s, wrapped to the pattern's period
    int domainCount;
};

// How far in from the tank's walls its waves are drawn lower than they are, to meet the flat sea outside.
float tankMargin() {
    vec2 size = tank.zw - tank.xy;
    return 0.12 * min(size.x, size.y);
}

// 1 in the open tank, and 0 all over the outer quarter of the margin.
float waveShare(vec2 at) {
    vec2 inside = smoothstep(0.25, 1.0, min(at - tank.xy, tank.zw - at) / tankMargin());
    return inside.x * inside.y;
}

vec2 chartCoordinates(vec2 at) {
    return (at - chartCorner) / chartSide;
}

vec4 chartToClip(vec2 at) {
    return vec4(2.0 * chartCoordinates(at) - 1.0, 0.0, 1.0);
}
