// findings: uninitialized-read
// undefined: yes
#include <optional>
int main() {
    std::optional<int> none;
    return *none;
}
