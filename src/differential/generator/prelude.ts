// The helpers, exception classes and handlers that every program starts with. The shrinker drops the unused ones.
import { code, declaration, join, optional, type Tree } from '../tree';
import type { Context } from './context';

/** Helpers by the name that each declares, in dependency order. */
function helpers(context: Context): [name: string, text: string][] {
  const uncaught = context.year >= 2017 ? 'std::uncaught_exceptions()' : 'std::uncaught_exception()';
  const current = context.isModern ? 'std::current_exception() ? 1 : 0' : '-1';
  const { nonThrowing } = context;
  return [
    ['serial', 'int serial;'],
    ['exiting', 'bool exiting;'],
    ['say', 'int say(int n) { std::printf("say %d\\n", n); return n; }'],
    ['note', 'int note(const char* what, int n) { std::printf("%s #%d\\n", what, n); return n; }'],
    ['due', 'template <int Site> bool due(int period) { static int calls; return ++calls % period == 0; }'],
    ['both', 'int both(int a, int b) { return (a + b) % 100; }'],
    ['status', `void status() { std::printf("uncaught %d, current %d\\n", ${uncaught}, ${current}); }`],
    // Calling exit twice is undefined.
    ['leave', 'void leave(int code) { if (exiting) std::abort(); exiting = true; std::exit(code); }'],
    ['Pair', 'template <class A, class B> struct Pair { A first; B second; };'],
    [
      'Error',
      `struct Error {
        int id;
        Error() : id(note("Error", ++serial)) {}
        Error(const Error& other) : id(note("Error copy", ++serial)) { note("from", other.id); }
        virtual ~Error() { note("~Error", id); }
        virtual int kind() const { return 1; }
      };`,
    ],
    ['Failure', 'struct Failure : Error { int kind() const { return 2; } };'],
    [
      'Fragile',
      'struct Fragile : Error { Fragile() {} Fragile(const Fragile& other) : Error(other) { if (due<0>(2)) throw 0; } };',
    ],
    [
      'Standard',
      `struct Standard : std::exception { const char* what() const ${nonThrowing} { return "standard"; } };`,
    ],
    ['tooMuch', 'std::size_t tooMuch = std::size_t(1) << 50;'],
    [
      'obtain',
      'void* obtain(const char* who, std::size_t n) { std::printf("%s %d\\n", who, int(n)); return std::malloc(n); }',
    ],
    ['release', 'void release(const char* who, void* p) { std::puts(who); std::free(p); }'],
    [
      'pool',
      `struct Pool {} pool;
      void* operator new(std::size_t n, Pool) { return obtain("pool new", n); }
      void operator delete(void* p, Pool) { release("pool delete", p); }`,
    ],
  ];
}

function terminateHandler({ random }: Context): Tree {
  const ending = random.pick(['std::abort();', 'leave(3);']);
  return code`void onTerminate() { std::puts("terminate"); ${optional('status(); ')}${ending} }`;
}

function unexpectedHandler({ random }: Context): Tree {
  const ending = random.pick(['throw 9;', 'throw 9;', 'throw Failure();', 'throw;', 'leave(4);', 'std::terminate();']);
  return code`void onUnexpected() { std::puts("unexpected"); ${optional('status(); ')}${ending} }`;
}

function newHandler({ random }: Context): Tree {
  const ending = random.pick(['std::set_new_handler(0);', 'throw std::bad_alloc();']);
  return code`void onNoMemory() { std::puts("new handler"); if (due<-1>(${random.between(1, 2)})) ${ending} }`;
}

/** Replaces the global allocation functions with a pair that fails now and then. */
function replacedAllocator(context: Context): Tree {
  return optional(code`
    void* operator new(std::size_t n)${context.isModern ? '' : ' throw(std::bad_alloc)'} {
      if (n >= tooMuch || due<-2>(${context.random.between(2, 4)})) throw std::bad_alloc();
      return obtain("global new", n);
    }
    void operator delete(void* p) ${context.nonThrowing} { if (p) release("global delete", p); }
  `);
}

export function prelude(context: Context): Tree {
  return join(
    [
      ...['cstdio', 'cstdlib', 'exception', 'new'].map((header) => `#include <${header}>`),
      ...helpers(context).map(([name, text]) => declaration(name, text)),
      // Defined before every other static object, so that it outlives them.
      context.isModern ? declaration('saved', 'std::exception_ptr saved;') : '',
      declaration('onTerminate', terminateHandler(context)),
      declaration('onUnexpected', unexpectedHandler(context)),
      declaration('onNoMemory', newHandler(context)),
      context.sometimes('allocation', 0.3) ? replacedAllocator(context) : '',
      '',
    ],
    '\n',
  );
}
