// Copying, assigning, slicing and deriving from the standard exceptions.
#include <iostream>
#include <new>
#include <stdexcept>
#include <typeinfo>
using namespace std;

struct Tagged : virtual runtime_error {
  using runtime_error::runtime_error;
};
struct Own : exception {
  string text;
  explicit Own(string text) : text(std::move(text)) {}
  const char* what() const throw() { return text.c_str(); }
};

int main() {
  runtime_error a("first"), b(string("second"));
  a = b;
  a = a;
  b = runtime_error("third");
  runtime_error c = std::move(b);
  exception sliced = a;
  cout << a.what() << c.what() << sliced.what() << a.exception::what() << Tagged("tag").what() << Own("own").what() << '\n';
  cout << bad_alloc().what() << bad_array_new_length().what() << bad_cast().what() << bad_typeid().what() << bad_exception().what() << '\n';
  cout << is_nothrow_copy_constructible<logic_error>::value << is_nothrow_copy_assignable<out_of_range>::value
       << is_default_constructible<runtime_error>::value << is_convertible<const char*, runtime_error>::value << ' '
       << sizeof(exception) << sizeof(runtime_error) << sizeof(exception_ptr) << '\n';
  cout << typeid(string).name() << ' ' << typeid(cout).name() << ' ' << typeid(ios::failure).name() << '\n';
  exception_ptr none, some = make_exception_ptr(1);
  swap(none, some);
  cout << (some == nullptr) << (nullptr != none) << (some == 0) << endl;
  cin.exceptions(ios::failbit);
  int number;
  cin >> number;
}
