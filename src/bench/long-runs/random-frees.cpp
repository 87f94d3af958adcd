// Frees and remakes blocks at random among 100,000, so that any two checkpoints differ all over the heap's tree.
int* blocks[100000];
int main() {
  for (int*& block : blocks) block = new int;
  unsigned mixed = 1;
  for (int i = 0; i < 110000; i++) {
    mixed = mixed * 1664525 + 1013904223;
    delete blocks[mixed % 100000];
    blocks[mixed % 100000] = new int;
  }
}
