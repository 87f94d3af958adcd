// findings: out-of-bounds
// undefined: yes
#include <map>
int main() {
    std::map<int, int> table;
    return table.find(1)->second;
}
