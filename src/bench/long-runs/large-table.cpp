// A table of 16 MB, filled row by row.
int table[2000][2000];
int main() {
  for (int row = 1; row < 2000; row++)
    for (int column = 8; column < 2000; column += 8) table[row][column] = (table[row - 1][column] + column) % 1000;
  for (int round = 0; round < 5000; round++) table[0][0]++;
}
