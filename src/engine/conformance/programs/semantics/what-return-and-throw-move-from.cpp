// std: c++17
extern "C" int puts(const char*);

struct Base {
  Base() {}
  Base(const Base&) { puts("copied"); }
  Base(Base&&) { puts("moved"); }
};
struct Derived : Base {};
struct Source {
  operator Base() { return Base(); }
};

Base sliced() {
  Derived local;
  return local;
}
Base fromReference(Base&& reference) { return reference; }
Base converted(Source source) { return {source}; }
void thrown(Base parameter) { throw parameter; }

int main() {
  sliced();
  fromReference(Base());
  converted(Source());
  try {
    thrown(Base());
  } catch (Base&) {
  }
}
