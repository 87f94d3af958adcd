#include <cstdio>
struct A{virtual ~A(){} static void operator delete(void*){puts("A");}};
struct B:A{using A::operator delete; static void operator delete(void*){puts("B");}};
int main(){A*p=new B;delete p;}
