// Writes at random over 40 MB, so that any two checkpoints differ in most of their pages.
int cells[10000000];
int main() {
  unsigned mixed = 1;
  for (int i = 0; i < 340000; i++) {
    mixed = mixed * 1664525 + 1013904223;
    cells[mixed % 10000000] = i;
  }
}
