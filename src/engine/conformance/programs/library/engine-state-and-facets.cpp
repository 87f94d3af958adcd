#include <algorithm>
#include <iostream>
#include <iterator>
#include <locale>
#include <random>
#include <sstream>
#include <string>
#include <unordered_map>
#include <valarray>

struct Writer : std::num_put<char, char*> {};

int main() {
  std::mt19937 engine(7), restored;
  engine.discard(620);
  std::stringstream saved;
  saved << std::hex << engine;
  saved >> restored;
  std::cout << saved.str().substr(0, 20) << ' ' << saved.str().size() << ' ' << (engine == restored) << '\n';
  engine.discard(6), restored.discard(6);
  std::cout << engine() << ' ' << restored() << '\n';

  std::string letters = "abcdefghi", picked, kept = "...";
  for (int count : {0, 2, 5, 12}) std::sample(letters.begin(), letters.end(), std::back_inserter(picked += ' '), count, engine);
  std::istringstream once(letters);
  std::sample(std::istream_iterator<char>(once), {}, kept.begin(), 3, engine);
  std::cout << picked << ' ' << kept << ' ' << engine() << '\n';

  std::valarray<int> grid{0, 1, 2, 3, 4, 5, 6, 7};
  grid[std::gslice(1, {2, 2}, {4, 1})] = std::valarray<int>{-1, -2, -3, -4};
  for (int cell : grid) std::cout << cell << ' ';

  char text[16] = {};
  std::cout.width(6);
  Writer().put(text, std::cout, '*', 2.5);
  std::istringstream in("12x");
  std::ios::iostate state = std::ios::goodbit;
  long number;
  auto rest = std::use_facet<std::num_get<char>>(in.getloc()).get(in, {}, in, state, number);
  std::cout << text << ' ' << number << *rest << state << '\n';

  std::unordered_multimap<std::string, int> equal{{"a", 1}, {"a", 2}};
  for (int i = 3; i < 25; ++i) equal.emplace("a", i);
  for (const auto& entry : equal) std::cout << entry.second << ' ';
}
