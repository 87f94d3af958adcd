import { describe, expect, test } from 'vitest';
import { compareCompilers, type CompilerId, PROFILES, recordProgram, type RunRequest } from '..';

const ALL = PROFILES.map(({ id }) => id);
const HEADERS = ['cstdio', 'cstdlib', 'exception', 'iostream', 'new', 'stdexcept', 'string', 'typeinfo', 'vector'];
const PRELUDE = `${HEADERS.map((name) => `#include <${name}>\n`).join('')}using namespace std; struct Noisy { ~Noisy() { puts("gone"); } };\n`;
const FIRST_LINE = HEADERS.length + 2;

const compare = (source: string, compilers: CompilerId[], settings: Partial<RunRequest> = {}) =>
  compareCompilers({ source: PRELUDE + source, ...settings }, compilers);
const groupsOf = ({ groups }: ReturnType<typeof compare>) =>
  groups.map(({ runs }) => runs.map(({ compiler }) => compiler).join(' '));

describe('all compilers agree when they differ only in', () => {
  test.each([
    ['addresses', 'int i; cout << &i << " " << (void*)0 << endl;'],
    ['how a function pointer prints', 'cout << abort << endl;'],
    ['sizes', 'cout << sizeof(long) << " " << sizeof(void*) << endl;'],
    [
      'what()',
      'string text; try { vector<int>(1).at(2); } catch (exception& e) { text = e.what(); }\ncout << "[" << text << "]" << endl;',
    ],
    ['type names', 'cout << typeid(Noisy).name() << endl;'],
    ["abort's message", 'cerr << "last words" << endl; terminate();'],
    [
      "the library's allocations",
      'vector<string> v; for (int i = 0; i < 9; i++) v.push_back("text"); cout << v.size() << endl;',
    ],
    ['how nothrow new fails', 'cout << !new (nothrow) char[2000000] << endl;'],
  ])('%s', (_, body) => {
    const comparison = compare(`int main() {\n${body}\nreturn 0; }`, ALL, { heap: 1e6 });
    expect(comparison.partings.map(({ summary }) => summary)).toEqual([]);
    expect(comparison.groups[0].runs[0].result.steps).toBeGreaterThan(0);
  });
});

const VIOLATION = `void f() throw(int) { throw 'c'; }
int main() { try { f(); } catch (char) { puts("caught"); } return 0; }`;

test('groups those that agree, and parts them at the deciding step', () => {
  const comparison = compare(VIOLATION, ['gcc', 'vs2013', 'clang', 'vc6'], { std: 'c++14' });
  expect(groupsOf(comparison)).toEqual(['gcc clang', 'vs2013 vc6']);
  expect(comparison.partings).toMatchObject([
    {
      kind: 'event',
      rule: 'exceptions.dynamicSpecifications',
      sides: [
        { group: 0, event: { kind: 'barrier', verdict: 'stops' } },
        { group: 1, event: { kind: 'barrier', verdict: 'ignored' } },
      ],
    },
  ]);
  for (const { compiler, step, event } of comparison.partings[0].sides) {
    expect(recordProgram({ source: PRELUDE + VIOLATION, compiler, std: 'c++14' }).snapshotAt(step!).event).toEqual(
      event,
    );
  }
});

test('a compile error parts from a run', () => {
  const [parting] = compare(VIOLATION, ['gcc', 'vs2022'], { std: 'c++17' }).partings;
  expect(parting).toMatchObject({
    kind: 'compile',
    rule: 'exceptions.acceptsDynamicSpecificationsInCpp17',
    sides: [{ line: FIRST_LINE }, { step: 0 }],
  });
  expect(parting.sides[0].step).toBeUndefined();
});

test('the same compile error is agreement', () => {
  expect(groupsOf(compare('int main() { missing(); }', ['gcc', 'bcc']))).toEqual(['gcc bcc']);
});

test('gives a parting for each pair of groups', () => {
  const source =
    'int main() { try { cout << !new char[2000000] << endl; } catch (bad_alloc&) { puts("caught"); } return 0; }';
  const comparison = compare(source, ['gcc', 'vc6', 'vs2013-mfc', 'vs2013'], { heap: 1e6 });
  expect(groupsOf(comparison)).toEqual(['gcc vs2013', 'vc6', 'vs2013-mfc']);
  expect(comparison.partings.map(({ sides, rule }) => [sides[0].group, sides[1].group, rule])).toEqual([
    [0, 1, 'allocation.failure'],
    [0, 2, 'allocation.failure'],
    [1, 2, 'allocation.failure'],
  ]);
});

test.each<[string, CompilerId, CompilerId, string]>([
  ['exceptions.unwindsWhenUncaught', 'gcc', 'bcc', 'int main() { Noisy n; throw 1; }'],
  [
    'exceptions.noexceptUnwinds',
    'gcc',
    'vs2022',
    'void g() { Noisy n; throw 1; }\nvoid f() noexcept { g(); }\nint main() { f(); }',
  ],
  [
    'exceptions.catchAllCatchesFaults',
    'vs2013',
    'vc6',
    'int main() { int* p = 0; try { *p = 1; } catch (...) {} return 0; }',
  ],
  [
    'allocation.checksNewForNull',
    'gcc4',
    'vs2013',
    'struct S { int i; S() : i(1) {} void* operator new(size_t) { return 0; } };\nint main() { new S; }',
  ],
  ['allocation.sizeOverflow', 'gcc', 'clang', 'int main() { long n = -1; try { new int[n]; } catch (bad_alloc&) {} }'],
  ['allocation.hasDefaultNewHandler', 'gcc', 'bcc', 'int main() { cout << !set_new_handler(0) << endl; }'],
  [
    'language.argumentOrder',
    'gcc',
    'clang',
    'int say(int i) { cout << i << endl; return i; }\nvoid f(int, int) {}\nint main() {\nf(say(1), say(2));\n}',
  ],
  [
    'language.elidesNamedReturnValue',
    'gcc',
    'vs2022',
    'Noisy make() {\nNoisy n;\nreturn n;\n}\nint main() {\nNoisy n = make();\nputs("made");\n}',
  ],
  ['language.missing', 'gcc', 'vs2013', 'void f() noexcept {}\nint main() {}'],
  [
    'library.vectorGrowth',
    'gcc',
    'vs2022',
    'int main() { vector<int> v;\nfor (int i = 0; i < 3; i++) v.push_back(i);\ncout << v.capacity() << endl; }',
  ],
])('names %s between %s and %s', (rule, one, other, source) => {
  expect(compare(source, [one, other]).partings).toMatchObject([{ rule }]);
});

test('output that differs is quoted, at the line that printed it', () => {
  const source = 'int main() {\nputs("same");\nunsigned long n = 0;\ncout << n - 1 << endl;\nreturn 0; }';
  expect(compare(source, ['gcc', 'gcc4']).partings).toMatchObject([
    {
      kind: 'output',
      rule: 'layout.longSize',
      sides: [{ line: FIRST_LINE + 3 }, { line: FIRST_LINE + 3 }],
      summary: 'GCC 12 prints "18446744073709551615", but GCC 4.4 prints "4294967295".',
    },
  ]);
});

test("a library's rethrow is no parting", () => {
  const source = `void translate() { throw 1; }
void f() throw(int) { throw 'c'; }
int main() { set_unexpected(translate); try { f(); } catch (int) {} return 0; }`;
  expect(groupsOf(compare(source, ['gcc', 'clang', 'bcc'], { std: 'c++98' }))).toEqual(['gcc clang bcc']);
});

test('a destructor that is noexcept for only one compiler', () => {
  const source = 'struct S { ~S() { throw 1; } };\nint main() { try { S s; } catch (int) {} return 0; }';
  const [byStandard, byFeature] = (['gcc4', 'vs2013'] as const).map(
    (other) => compare(source, ['gcc', other]).partings[0],
  );
  expect(byStandard.rule).toBeUndefined();
  expect(byStandard.summary).toMatch(/^GCC 12 in C\+\+17 stops the exception .* but GCC 4\.4 in C\+\+98 catches int/);
  expect(byFeature.rule).toBe('language.missing');
});

test('a smaller heap is named as the failure it causes, and blamed on no rule', () => {
  const [parting] = compare('int main() { delete[] new char[2100000000]; return 0; }', ['gcc', 'vs2013']).partings;
  expect(parting.rule).toBeUndefined();
  expect(parting.summary).toContain('fails to allocate 2100000000 bytes');
});

test('very long error paths are compared by their start, their output and their end', () => {
  const groupsOf = (ending: string) => {
    const source = `int main() { for (int i = 0; i < 11000; i++) try { throw 1; } catch (int) {} ${ending} }`;
    return compareCompilers({ source }, ['gcc', 'vs2022']).groups.length;
  };
  expect([groupsOf(''), groupsOf('if (sizeof(long) == 4) throw 2;')]).toEqual([1, 2]);
});
