import { expect, test } from 'vitest';
import { type CompilerId, recordProgram, sweepAllocations } from '..';

const sweep = (source: string, compiler: CompilerId = 'gcc') => [...sweepAllocations({ source, compiler })];
const verdicts = (source: string, compiler?: CompilerId) => sweep(source, compiler).map(({ verdict }) => verdict);

const RAW = `#include <new>
struct Pair {
  Pair() { a = new int;
           b = new double; }
  ~Pair() { delete a; delete b; }
  int* a; double* b;
};
int main() { try { Pair p; } catch (std::bad_alloc&) {} }`;

test('finds the one leak of a constructor with two raw allocations', () => {
  expect(sweep(RAW)).toMatchObject([
    { failAlloc: 1, total: 2, line: 3, size: 4, verdict: 'handled' },
    { failAlloc: 2, total: 2, line: 4, size: 8, verdict: 'leaked' },
  ]);
});

test('finds none once it uses unique_ptr', () => {
  const source = `#include <memory>
    struct Pair { std::unique_ptr<int> a{new int}, b{new int}; };
    int main() { try { Pair p; } catch (std::bad_alloc&) {} }`;
  expect(verdicts(source)).toEqual(['handled', 'handled']);
});

test("a row's step is the failure in its own run", () => {
  for (const { failAlloc, step } of sweep(RAW)) {
    const { event } = recordProgram({ source: RAW, compiler: 'gcc', failAlloc }).snapshotAt(step);
    expect(event).toMatchObject({ kind: 'allocation-failed', attempt: failAlloc, reason: 'injected' });
  }
});

test('an uncaught failure is terminated, or undefined where new returns null', () => {
  const source = 'int main() { int* p = new int; *p = 1; delete p; return 0; }';
  expect(verdicts(source)).toEqual(['terminated']);
  expect(verdicts(source, 'vs2013-mfc')).toEqual(['terminated']);
  expect(verdicts(source, 'vc6')).toEqual(['undefined']);
});

test('a terminate handler that exits is still terminated', () => {
  const source =
    '#include <cstdlib>\n#include <exception>\nint main() { std::set_terminate([] { std::exit(0); }); delete new int; }';
  expect(verdicts(source)).toEqual(['terminated']);
});

test('a run that reaches a limit is unfinished', () => {
  const source = 'int main() { try { delete new int; } catch (...) { for (;;) {} } }';
  expect([...sweepAllocations({ source, compiler: 'gcc', maxSteps: 1000 })]).toMatchObject([{ verdict: 'unfinished' }]);
});

test('counts the allocations of the library too', () => {
  const source =
    '#include <vector>\nint main() { std::vector<int> v; try { for (int i : {1, 2, 3}) v.push_back(i); } catch (...) {} }';
  expect(sweep(source).map(({ size, line }) => [size, line])).toEqual([
    [4, 2],
    [8, 2],
    [16, 2],
  ]);
});

test('has no rows for a program that does not allocate or compile', () => {
  expect(sweep('int main() {}')).toEqual([]);
  expect(sweep('int main() { new }')).toEqual([]);
});
