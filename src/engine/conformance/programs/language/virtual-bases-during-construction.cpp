// Virtual calls, casts and typeid while a diamond is built and destroyed, with covariant results and member pointers.
#include <cstdio>
#include <typeinfo>
struct Root {
    int root = 1;
    virtual const char* who() const { return "Root"; }
    virtual Root* self() { return this; }
    virtual ~Root() { printf("~Root %s\n", who()); }
};
struct Left : virtual Root {
    int left = 2;
    Left() { printf("Left %s %d %s\n", static_cast<Root*>(this)->who(), root, typeid(*static_cast<Root*>(this)).name()); }
    const char* who() const override { return "Left"; }
    ~Left() { printf("~Left %s\n", static_cast<Root*>(this)->who()); }
};
struct Right : virtual Root {
    int right = 3;
    Right() { printf("Right %s %d %d\n", who(), root, dynamic_cast<void*>(static_cast<Root*>(this)) == this); }
    Right* self() override { return this; }
    virtual int twice(int value) { return 2 * value + right; }
};
struct Both : Left, Right {
    explicit Both(bool fails) {
        if (fails) throw 1;
    }
    Both() : Both(false) {}
    const char* who() const override { return "Both"; }
    Both* self() override { return this; }
    int twice(int value) override { return value + left; }
};
struct Outer : Both {
    char padding[24];
};

int main() {
    try {
        Both failed(true);
    } catch (int) {
    }
    Root* root = new Outer;
    Right* right = dynamic_cast<Right*>(root);
    printf("%d %d %d\n", root->self() == root, right->self() == right, dynamic_cast<Left*>(right)->left);
    int (Both::*method)(int) = &Right::twice;
    int Both::*field = &Right::right;
    Both* both = static_cast<Both*>(right);
    printf("%d %d %d\n", (both->*method)(5), both->*field, method == nullptr);
    delete root;
}
