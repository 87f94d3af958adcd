// std: c++98
class Safe { int secret; static int st() { return 8; } struct Priv { enum { k = 3 }; };
  template <class T> friend struct Peek; template <class T> friend int look(T, Safe&);
public: Safe() : secret(7) {} };
template <class T> struct Peek { struct In { static int go() { return Safe::Priv::k; } }; };
template <class T> struct Peek<T*> { static int go() { return Safe::st(); } };
template <class T> int look(T, Safe&) { return 0; } template <> int look(char, Safe& s) { return s.secret; }
struct Key { typedef int Safe::*type; friend type get(Key); };
template <class K, typename K::type M> struct Bind { friend typename K::type get(K) { return M; } };
template struct Bind<Key, &Safe::secret>;
template <class T> class V; template <class T> bool operator<(V<T>, V<T>);
template <class T> class V { T t; friend bool operator< <>(V, V); public: V(T t) : t(t) {} };
template <class T> bool operator<(V<T> a, V<T> b) { return a.t < b.t; }
int main() { Safe s; s.*get(Key()) += 1; return look('c', s) != 8 || Peek<int>::In::go() + Peek<int*>::go() != 11 || !operator< <int>(1, 2); }
