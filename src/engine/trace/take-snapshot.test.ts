import { describe, expect, test } from 'vitest';
import { type EventKind, type ObjectView, recordProgram, type RunRequest, type Snapshot } from '..';

/** Gives the snapshot at the nth event of a kind. */
function visit(source: string, more: Partial<RunRequest> = {}) {
  const recording = recordProgram({ source, compiler: 'gcc', ...more });
  expect(recording.result.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const events = recording.eventsBetween(0, Infinity);
  return (kind: EventKind, nth = 0) => {
    const step = events.flatMap((event, index) => (event.kind === kind ? [index] : [])).at(nth);
    if (step === undefined) throw new Error(`no ${kind} event ${nth}`);
    return recording.snapshotAt(step);
  };
}

const objectsOf = ({ frames }: Snapshot) => frames.flatMap(({ scopes }) => scopes.flatMap(({ objects }) => objects));
const lives = (objects: ObjectView[]) => objects.map(({ name, type, life }) => `${name || type} ${life}`);
const handlersOf = ({ frames }: Snapshot) => frames.flatMap(({ scopes }) => scopes.flatMap(({ handlers }) => handlers));

const THREE_FRAMES = `struct T { ~T() {} };
void inner() { T a, b; throw 'x'; }
void outer() { T c; inner(); }
int main() { try { outer(); } catch (int) {} catch (char e) {} }`;

test('throw, search, unwind and catch', () => {
  const at = visit(THREE_FRAMES);
  expect(at('throw').exceptions).toMatchObject([{ type: 'char', value: "'x'", state: 'thrown' }]);

  const found = at('search-handler', 1);
  expect(found.frames.map(({ search }) => search)).toEqual(['probing', 'passed', 'passed']);
  expect(handlersOf(found)).toMatchObject([
    { state: 'rejected', reason: 'no-conversion' },
    { state: 'matched', text: 'catch (char e)' },
  ]);
  expect(lives(objectsOf(found))).toEqual(['c alive', 'a alive', 'b alive']);

  const second = at('destroy', 1);
  expect(lives(objectsOf(second))).toEqual(['c alive', 'a destroying', 'b destroyed']);
  expect(second.event).toMatchObject({ cause: 'unwinding', object: { id: objectsOf(found)[1].id } });
  expect(handlersOf(second).map(({ state }) => state)).toEqual(['rejected', 'matched']);

  const left = at('leave-frame');
  expect(left.exceptions[0].frame).toBe(left.frames[1].id);
  expect(objectsOf(at('catch'))).toMatchObject([{ name: 'e', value: "'x'" }]);
  expect(at('exit').exceptions).toEqual([]);
});

test('a half-built object and a half-built array', () => {
  const at = visit(`struct P { P(int n) { if (n == 3) throw n; } ~P() {} };
  struct Base { ~Base() {} };
  struct Whole : Base { P a, b, c; Whole() : a(1), b(3), c(2) {} };
  int main() {
    try { Whole whole; } catch (int) {}
    try { P row[3] = {1, 2, 3}; } catch (int) {}
  }`);
  const partsAt = (snapshot: Snapshot) => lives(objectsOf(snapshot)[0].parts);
  expect(partsAt(at('throw'))).toEqual(['Base alive', 'a alive', 'b building', 'c unbuilt']);
  expect(partsAt(at('destroy', 1))).toEqual(['Base destroying', 'a destroyed', 'b failed', 'c unbuilt']);
  expect(partsAt(at('destroy', 3))).toEqual(['[0] destroying', '[1] destroyed', '[2] failed']);
});

describe('what a throwing constructor leaves', () => {
  const PARTS = `#include <cstdlib>
  #include <new>
  struct P { P(int n) { if (n == 3) throw n; } ~P() {} };
  struct Base { ~Base() {} };
  struct Whole : Base { P a, b, c; Whole() : a(1), b(3), c(2) {} };`;
  const RUINED = ['Base destroyed', 'a destroyed', 'b failed', 'c unbuilt'];
  const run = (body: string, more = '') => visit(`${PARTS} ${more} int main() { try { ${body} } catch (int) {} }`);
  const story = (object?: ObjectView) => object && [object.life, ...lives(object.parts)];

  test('on the stack, where it is gone before its neighbours are destroyed', () => {
    const at = run('P earlier(1); Whole whole;');
    expect(story(objectsOf(at('leave-frame', 1))[1])).toEqual(['failed', ...RUINED]);
    expect(lives(objectsOf(at('destroy', -1)))).toEqual(['earlier destroying']);
  });

  test('on the heap', () => {
    expect(story(run('new Whole;')('leave-frame', 1).heap.blocks[0].object)).toEqual(['failed', ...RUINED]);
  });

  test('in an array on the heap', () => {
    const { heap } = run('new P[4]{1, 2, 3, 4};')('destroy', 1);
    expect(story(heap.blocks[0].object)).toEqual([
      'failed',
      '[0] destroying',
      '[1] destroyed',
      '[2] failed',
      '[3] unbuilt',
    ]);
  });

  test('in an aggregate', () => {
    const { heap } = run('new Three{1, 2, 3};', 'struct Three { P a, b, c; };')('destroy', 1);
    expect(lives(heap.blocks[0].object!.parts)).toEqual(['a destroying', 'b destroyed', 'c failed']);
  });

  test('in and after its own function-try-block', () => {
    const at = run('Own own;', 'struct Own { P a, b; Own() try : a(1), b(3) {} catch (int) {} };');
    for (const snapshot of [at('catch'), at('leave-frame', 1)])
      expect(story(objectsOf(snapshot)[0])).toEqual(['failed', 'a destroyed', 'b failed']);
  });

  test('after delegation it was complete, and is destroyed', () => {
    const at = run('Late late;', 'struct Late { Late(int) {} Late() : Late(1) { throw 1; } ~Late() {} };');
    expect(lives(objectsOf(at('leave-frame')))).toEqual(['late destroyed']);
  });

  test('nothing in the host of a placement new', () => {
    const at = visit(`${PARTS} int main() { char room[1]; try { new (room) P(3); } catch (int) {} }`);
    const guests = (['placement', 'leave-frame', 'catch'] as const).map((kind) => lives(objectsOf(at(kind))[0].parts));
    expect(guests).toEqual([['P building'], ['P failed'], []]);
  });

  test('nothing that a second attempt inherits', () => {
    const at = run('for (int i = 0; i < 2; i++) try { Whole whole; } catch (int) {}');
    expect(story(objectsOf(at('throw', 1)).at(-2))).toEqual(story(objectsOf(at('throw')).at(-2)));
    expect(objectsOf(at('throw', 1)).at(-2)?.life).toBe('building');
  });
});

test('the base of an exception that is being built is told as a base', () => {
  const at = visit('struct B { B() {} }; struct D : B { D() {} }; int main() { throw D(); }');
  expect([at('constructed').event, at('constructed', 1).event]).toMatchObject([
    { object: { type: 'B', role: 'base' } },
    { object: { type: 'D', role: 'exception' } },
  ]);
});

test.each(['', 'S() {}', 'S() = default;'])('a default member initialiser has its own line, with "%s"', (own) => {
  const at = visit(`struct S { ${own}
    int* p = new int;
    int n = p ? throw 1 : 0;
  };
  int main() { S s; S t{}; }`);
  expect([at('allocate').event.line, at('throw').event.line]).toEqual([2, 3]);
});

test('operator new has a frame only once it has failed', () => {
  const at = visit('int main() { new char[10]; new char[2000]; }', { heap: 1000 });
  const names = ({ frames }: Snapshot) => frames.map(({ name }) => name);
  expect(names(at('allocate'))).toEqual(['main']);
  expect(names(at('allocation-failed'))).toEqual(['main', 'operator new']);
});

test('no private name of the library is shown', () => {
  const recording = recordProgram({
    compiler: 'gcc',
    source: `#include <iostream>
    #include <map>
    #include <vector>
    template <class It> void use(It) { throw 1; }
    int main() {
      auto* buffer = std::cout.rdbuf();
      std::map<int, int> table;
      auto result = table.insert({1, 2});
      for (int n : std::vector<int>{1}) use(table.rbegin());
    }`,
  });
  expect(recording.result.outcome).toBe('abort');
  const withoutKeys = (key: string, value: unknown) => (key === 'id' || key === 'file' ? undefined : value);
  for (let step = 0; step < recording.result.steps; step++)
    expect(JSON.stringify(recording.snapshotAt(step), withoutKeys)).not.toContain('__');
});

test('a name stands inside the type of a pointer to a function', () => {
  const [handler] = objectsOf(visit('int main() { void (*handler)() = 0; throw 1; }')('throw'));
  expect(handler.declarator).toEqual({ before: 'void (*', after: ')()' });
});

test.each(['gcc', 'clang', 'vs2022'] as const)('bits, erased types and what cannot be shown on %s', (compiler) => {
  const at = visit(
    `#include <any>
  #include <bitset>
  #include <functional>
  #include <list>
  #include <map>
  #include <vector>
  void greet() {}
  int main() {
    std::vector<bool> flags{true, false};
    std::bitset<10> bits(5);
    std::any nothing, number = 7, many = flags;
    std::function<void()> named = greet, unnamed = [] {};
    std::map<int, std::list<int>::iterator> places{{3, {}}};
    throw 0;
  }`,
    { compiler, std: 'c++17' },
  );
  expect(objectsOf(at('throw')).map(({ value }) => value)).toEqual([
    '[true, false]',
    '0000000101',
    'empty',
    '7',
    'a std::vector<bool>',
    'greet',
    'a lambda',
    '{3: …}',
  ]);
});

test('slicing, and a rethrow of the whole object', () => {
  const at = visit(`struct B { int b = 1; }; struct D : B { int d = 2; };
  int main() { try { try { throw D(); } catch (B part) { throw; } } catch (D& whole) {} }`);
  expect([at('catch').event, at('handler-end').event, at('catch', 1).event]).toMatchObject([
    { binding: 'slice' },
    { fate: 'rethrown' },
    { binding: 'reference' },
  ]);
  expect(at('catch', 1).exceptions).toMatchObject([{ id: at('throw').exceptions[0].id, value: '{b: 1, d: 2}' }]);
});

test('with no handler, objects are abandoned, unless the compiler unwinds first', () => {
  const source = 'struct T { ~T() {} }; T global; int main() { T local; throw 1; }';
  const at = visit(source);
  expect(lives(objectsOf(at('no-handler')))).toEqual(['local abandoned']);
  expect(lives(at('end').statics)).toEqual(['global abandoned']);
  expect(visit(source, { compiler: 'bcc' })('destroy').event).toMatchObject({
    cause: 'unwinding',
    object: { name: 'local' },
  });
});

test('a barrier is hit, or passed where the compiler ignores it', () => {
  const source = 'void f() throw(int) { throw 1.5; } int main() { try { f(); } catch (double) {} }';
  const enforced = visit(source, { std: 'c++14' });
  expect(enforced('abort').frames[1].barrier).toEqual({ text: 'throw(int)', isEnforced: true, state: 'hit' });
  expect(enforced('abort').handlers).toMatchObject({
    cause: 'unexpected',
    chain: [{ link: 'unexpected' }, { link: 'terminate' }, { link: 'abort' }],
  });
  const ignored = visit(source, { compiler: 'vs2013' })('barrier');
  expect(ignored.frames[1].barrier).toMatchObject({ isEnforced: false, state: 'passed' });
  expect(ignored.event.rule).toBe('exceptions.dynamicSpecifications');
});

test.each([
  ['1', 'passed'],
  ['2.5', 'hit'],
])('a barrier that an unexpected handler’s %s meets is %s', (thrown, state) => {
  const at = visit(
    `#include <exception>
    void f() throw(int) { throw 1.5; }
    void handler() { throw ${thrown}; }
    int main() { std::set_unexpected(handler); try { f(); } catch (int) {} }`,
    { std: 'c++14' },
  );
  const states = [at('throw', 1), at('barrier', 1), at('leave-frame', 1)].map(({ frames }) => frames[1].barrier?.state);
  expect(states).toEqual(['hit', state, state]);
});

test('two exceptions at once', () => {
  const at = visit(
    'struct T { ~T() noexcept(false) { throw 2; } }; int main() { try { T t; throw 1; } catch (int) {} }',
  );
  expect(at('throw', 1).exceptions).toMatchObject([
    { value: '1', state: 'unwinding' },
    { value: '2', state: 'thrown' },
  ]);
  expect(at('terminate').event).toMatchObject({ cause: 'destructor-during-unwinding', exception: { value: '2' } });
});

test('a terminate handler that exits destroys statics and not locals', () => {
  const at = visit(`#include <cstdlib>
  #include <exception>
  struct T { ~T() {} } global;
  void leave() { std::exit(3); }
  int main() { std::set_terminate(leave); T local; throw 1; }`);
  expect(at('call-handler').handlers.installed[0]).toMatchObject({
    slot: 'terminate',
    handler: 'leave',
    isRunning: true,
  });
  const last = at('end');
  expect(last.handlers.chain.map(({ link }) => link)).toEqual(['terminate', 'terminate-handler', 'exit']);
  expect(lives([...last.statics, objectsOf(last)[0]])).toEqual(['global destroyed', 'local abandoned']);
});

test.each([
  ['the library', ''],
  [
    'the program',
    'void* operator new(std::size_t n) { void* p; while (!(p = std::malloc(n))) std::get_new_handler()(); return p; }',
  ],
])('the retry loop, written by %s', (_, loop) => {
  const at = visit(
    `#include <cstdlib>
  #include <new>
  ${loop}
  char* reserve;
  void give_back() { delete[] reserve; }
  int main() { reserve = new char[600]; std::set_new_handler(give_back); char* p = new char[700]; delete[] p; }`,
    { heap: 1000 },
  );
  expect(at('allocation-failed').heap).toMatchObject({
    request: { size: 700, failures: 1, phase: 'failed' },
    blocks: [{ type: 'char[600]', owners: [{ name: 'reserve' }] }],
  });
  expect(at('free').heap).toMatchObject({ request: { phase: 'handler', freed: 624 }, blocks: [{ state: 'freed' }] });
  expect(at('allocate', 1)).toMatchObject({
    event: { retry: 1 },
    heap: { request: { phase: 'done', result: { kind: 'address' } } },
  });
  expect(at('free', 1).heap.request).toBeUndefined();
});

test('a failed request ends in null or in what is thrown', () => {
  const source = 'int main() { try { char* p = new char[2000]; } catch (...) {} return 0; }';
  expect(visit(source, { heap: 1000, compiler: 'vc6' })('new-null').heap.request?.result).toEqual({ kind: 'null' });
  expect(visit(source, { heap: 1000, compiler: 'vs2013-mfc' })('catch').heap.request?.result).toEqual({
    kind: 'thrown',
    thrown: 'CMemoryException*',
  });
});

test('a block shows as leaked from the moment that its last pointer goes, and not before', () => {
  const at = visit(
    'struct T { T() {} }; void f() { T* p = new T; throw 1; } int main() { try { f(); } catch (int) {} }',
  );
  const states = (['constructed', 'throw', 'catch', 'end'] as const).map((kind) => at(kind).heap.blocks[0].state);
  expect(states).toEqual(['live', 'live', 'leaked', 'leaked']);
});

test('output that was never flushed stays in view', () => {
  const last = visit('#include <cstdio>\n#include <cstdlib>\nint main() { printf("é\\nlost"); abort(); }')('end');
  expect(last.console).toMatchObject({ chunks: [{ stream: 'stdout', text: 'é\n' }], unflushed: 'lost' });
});

test.each(['gcc', 'clang', 'vs2022'] as const)('library objects are values on %s', (compiler) => {
  const at = visit(
    `#include <deque>
  #include <list>
  #include <map>
  #include <memory>
  #include <optional>
  #include <string>
  #include <tuple>
  #include <vector>
  int main() {
    std::vector<std::string> words{"a", "long enough to be on the heap"};
    std::map<int, char> table{{2, 'b'}, {1, 'a'}};
    std::list<double> list{1.5};
    std::deque<int> deque{1, 2};
    std::tuple<int, bool> tuple{1, true};
    std::optional<int> nothing;
    auto owner = std::make_unique<int>(7);
    throw 0;
  }`,
    { compiler, std: 'c++17' },
  );
  const objects = objectsOf(at('throw'));
  expect(objects.map(({ value }) => value)).toEqual([
    '["a", "long enough to be on the heap"]',
    "{1: 'a', 2: 'b'}",
    '[1.5]',
    '[1, 2]',
    '(1, true)',
    'nullopt',
    '→ 7',
  ]);
  expect(objects.at(-1)?.pointsTo).toMatchObject([{ owns: true }]);
});

test('placement new is drawn inside its host', () => {
  const at = visit(
    '#include <new>\nstruct T { int n; T() : n(4) {} ~T() {} }; int main() { alignas(T) char room[4]; (new (room) T)->~T(); return 0; }',
  );
  expect(objectsOf(at('constructed'))[0].parts).toMatchObject([{ type: 'T', life: 'alive', parts: [{ value: '4' }] }]);
  expect(lives(objectsOf(at('statement', -1))[0].parts)).toEqual(['T destroyed']);
});

test('deep recursion and many blocks are folded', () => {
  const last = visit('void f(int n) { new int; if (n) f(n - 1); else throw 1; } int main() { f(999); }')('throw');
  expect(last.frames.length).toBeLessThan(50);
  expect(last.frames.reduce((sum, { omittedBefore }) => sum + 1 + omittedBefore, 0)).toBe(1001);
  expect(last.heap.blocks.length).toBeLessThan(100);
  expect(last.heap.blocks.length + last.heap.omittedBlocks).toBe(1000);
});
