// Tiling detail, from PatternTexture.java, about 0.5: the slope of ripples in r and g, lace in b, and billows in a.
uniform sampler2D pattern;

// In metres, and in seconds. Whole numbers of tiles to the period leave no seam where a coordinate wraps.
const float PATTERN_PERIOD = 256.0;

// Reads a layer that is turned and scaled by `tiles`, and moves `drift` tiles in a period.
vec4 patternLayer(vec2 at, ivec2 tiles, ivec2 drift, float time) {
    mat2 turn = mat2(tiles.x, -tiles.y, tiles.y, tiles.x);
    return texture(pattern, (turn * at + vec2(drift) * time) / PATTERN_PERIOD);
}
