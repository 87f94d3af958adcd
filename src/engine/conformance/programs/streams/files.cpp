// Files keep what was flushed, and each mode opens as it should.
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <iostream>
#include <string>
using namespace std;

string contents(const char* path) {
  ifstream in(path);
  string all;
  getline(in, all, '\0');
  return all;
}

int main() {
  ofstream out("notes.txt");
  out << "alpha " << 1;
  cout << '[' << contents("notes.txt") << ']';
  out.close();
  ofstream("notes.txt", ios::app) << " beta";
  cout << contents("notes.txt") << '\n';

  fstream both("notes.txt");
  string word;
  both >> word;
  both.seekp(both.tellg());
  both << "_2";
  both.seekg(0, ios::end);
  cout << both.tellg() << ' ' << contents("./notes.txt") << '\n';

  int numbers[3000] = {1, 2, 3}, back[3000];
  numbers[2999] = 9;
  ofstream("data.bin", ios::binary).write(reinterpret_cast<char*>(numbers), sizeof numbers);
  ifstream in("data.bin", ios::binary);
  in.read(reinterpret_cast<char*>(back), sizeof back);
  cout << back[2] << back[2999] << in.good() << in.get() << in.eof() << '\n';

  cout << fstream("absent.txt").is_open() << ofstream("/no/such/place").is_open() << ' ' << strerror(errno) << '\n';
  ofstream full("/dev/full");
  full << "x";
  cout << full.good();
  full.close();
  cout << full.good() << remove("notes.txt") << remove("notes.txt") << remove("data.bin") << '\n';
}
