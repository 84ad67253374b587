in float height;

out float mapped;

void main() {
    mapped = height;
}
