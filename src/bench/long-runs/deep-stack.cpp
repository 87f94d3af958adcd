// Recursion until the stack overflows, a quarter of a million frames deep.
int descend(int n) {
  int next = n + 1;
  int twice = 2 * next;
  return descend(next) + twice;
}
int main() { descend(0); }
