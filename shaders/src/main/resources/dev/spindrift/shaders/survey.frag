in vec4 sea;

out vec4 mapped;

void main() {
    mapped = sea;
}
