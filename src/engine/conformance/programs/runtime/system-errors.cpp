// Codes, conditions and the text of system_error.
#include <cerrno>
#include <iostream>
#include <system_error>
using namespace std;

int main() {
  error_code code(ENOENT, system_category()), none;
  cout << code << ' ' << code.message() << ' ' << (code == errc::no_such_file_or_directory) << (code == none) << bool(none) << '\n';
  cout << (code == make_error_code(errc::no_such_file_or_directory)) << code.default_error_condition().category().name() << '\n';
  cout << system_error(code).what() << '|' << system_error(code, "").what() << '|' << system_error(none, "open").what() << '|'
       << system_error(999, generic_category(), string("read")).what() << '\n';
}
