// findings: use-after-free
// undefined: yes
#include <vector>
int main() {
    std::vector<int> items{1};
    auto first = items.begin();
    items.push_back(2);
    return *first;
}
