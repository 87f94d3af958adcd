// When the static members of templates are initialised, and that an explicit instantiation defines them.
#include <cstdio>

struct Noisy {
  int id;
  Noisy(int id) : id(id) { std::printf("%d\n", id); }
};
template <int N> struct Holder { static Noisy member; };
template <int N> Noisy Holder<N>::member(N);

Noisy first(1);
template struct Holder<10>;
template Noisy Holder<11>::member;
Noisy second(2);
Noisy third(Holder<12>::member.id + 100);

int main() {}
