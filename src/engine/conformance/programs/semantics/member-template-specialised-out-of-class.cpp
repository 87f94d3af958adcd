// std: c++98
template <class T> struct O {
  template <class U> struct I { enum { v = 1 }; template <int N> static int f(U, T); };
  template <class U> struct I<U*>;
  template <class U> operator I<U>() const;
  static int n; struct Nest;
};
template <class T> template <class U> template <int N> int O<T>::I<U>::f(U, T) { return N; }
template <class A> template <class B> struct O<A>::I<B*> { enum { v = 2 + sizeof(A) }; };
template <> template <class U> struct O<long>::I { enum { v = 40 }; };
template <> template <> template <> int O<int>::I<char>::f<3>(char, int) { return -3; }
template <class T> template <class U> O<T>::operator I<U>() const { ++n; return I<U>(); }
template <class T> int O<T>::n = sizeof(T);
template <> int O<char>::n = 50;
template <> struct O<int>::Nest { static const int k = 6; };
template int O<short>::n;
template <class T> int call() { return O<T>::template I<char>::template f<3>(0, 0); }
int main() {
  O<char>::I<int> i = O<char>().operator O<char>::I<int>(); (void)i;
  return call<int>() != -3 || call<char>() != 3 || O<int>::I<int*>::v != 6 || O<long>::I<int>::v != 40 || O<char>::n != 51 || O<int>::Nest::k != 6;
}
