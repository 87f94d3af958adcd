// Reading, writing, seeking and moving.
#include <iostream>
#include <sstream>
using namespace std;

int main() {
  stringstream both;
  both << "one " << 2;
  string word;
  int number;
  both >> word >> number;
  cout << word << number << both.eof() << '\n';
  both.clear();
  both << " a text that outgrows a short string";
  both >> word;
  stringstream moved(std::move(both));
  moved >> word;
  moved.seekp(0);
  moved << "ONE";
  cout << word << ' ' << moved.tellg() << ' ' << moved.tellp() << ' ' << moved.str() << '\n';
  moved.seekg(-6, ios::end);
  cout << moved.rdbuf() << '\n';
  moved.seekg(500);
  cout << moved.fail() << '\n';

  ostringstream over("12345"), after("12345", ios::ate);
  over << "ab";
  after << "ab";
  cout << over.str() << ' ' << after.str() << '\n';
  over.str("");
  streambuf* terminal = cout.rdbuf(over.rdbuf());
  cout << "captured";
  cout.rdbuf(terminal);
  cout << over.str() << '\n';
}
