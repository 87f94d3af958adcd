// findings: out-of-bounds
// undefined: yes
#include <vector>
int main() {
    std::vector<int> scores;
    scores.reserve(4);
    scores[0] = 1;
}
