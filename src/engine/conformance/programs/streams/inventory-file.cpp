#include <fstream>
#include <iomanip>
#include <iostream>
#include <string.h>
#include <stdlib.h>
using namespace std;
struct Item { int code; char name[12]; float cost; };
int main() {
  ofstream out("stock.dat", ios::binary | ios::trunc);
  Item items[] = {{1, "bolt", 0.25f}, {2, "washer", 12.5f}};
  out.write((char*)items, sizeof items).flush();
  out.close();
  fstream file("stock.dat", fstream::in | fstream::out | fstream::binary | fstream::ate);
  ifstream::pos_type size = file.tellg();
  cout << size << ' ' << static_cast<int>(size) / sizeof(Item) << ' ' << (size != streampos(-1)) << endl;
  file.seekg(-1 * (int)sizeof(Item), file.end);
  Item last;
  file.read(reinterpret_cast<char*>(&last), sizeof last);
  cout.setf(ios::fixed | ios::showpoint);
  cout.precision(2);
  cout << setiosflags(ios::left) << setw(10) << last.name << resetiosflags(ios::left) << setfill('*') << setw(8) << last.cost << endl;
  ios saved(NULL);
  saved.copyfmt(cout);
  cout << scientific << 1234.5 << endl;
  cout.copyfmt(saved);
  cout << 1234.5 << ' ' << (file.rdstate() & ifstream::failbit) << file.rdbuf()->in_avail() * 0 << endl;
  file.exceptions(ifstream::failbit | ifstream::badbit);
  try { file.read((char*)&last, sizeof last); } catch (const ifstream::failure& e) { cout << e.what() << e.code().value() << endl; }
}
