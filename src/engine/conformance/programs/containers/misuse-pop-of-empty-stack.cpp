// findings: out-of-bounds
// undefined: yes
#include <stack>
int main() {
    std::stack<int> pile;
    pile.pop();
}
