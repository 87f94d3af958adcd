import { expect, test } from 'vitest';
import { recordProgram, runProgram, type RunRequest } from '..';

const request = (source: string, more: Partial<RunRequest> = {}): RunRequest => ({ source, compiler: 'gcc', ...more });

test('an endless loop stops at 5 million steps, with its output and its trace', () => {
  const recording = recordProgram(
    request('#include <cstdio>\nint main() { puts("before"); for (int i = 0; ; ) i = 1; }'),
  );
  const { outcome, stdout, steps, ending } = recording.result;
  expect([outcome, stdout]).toEqual(['limit', 'before\n']);
  expect(ending?.cause).toContain('5,000,000 steps');
  expect(steps).toBeGreaterThan(4_990_000);
  expect(steps).toBeLessThanOrEqual(5_000_001);
  expect(recording.snapshotAt(steps - 2).frames[0].scopes.at(-1)?.objects[0]).toMatchObject({ name: 'i', value: '1' });
});

test('the limit can be raised', () => {
  const source = 'int main() { for (int i = 0; i < 3000000; i++) i += 0; }';
  expect([runProgram(request(source)).outcome, runProgram(request(source, { maxSteps: 7e6 })).outcome]).toEqual([
    'limit',
    'exit',
  ]);
});

test.each([
  [
    'a loop inside the library',
    '#include <algorithm>\nchar text[100000];\nint main() { return std::count(text, text + 100000, 1); }',
  ],
  [
    'bulk copies',
    '#include <cstring>\nchar a[4000], b[4000];\nint main() { a[0] = 1; for (int i = 0; i < 1000; i++) memcpy(b, a, 4000); }',
  ],
])('%s count against the limit, though they take few steps', (_, source) => {
  const { outcome, steps } = runProgram(request(source, { maxSteps: 10_000 }));
  expect(outcome).toBe('limit');
  expect(steps).toBeLessThan(1000);
});

test('output stops at 1 MB', () => {
  const { outcome, stdout, ending } = runProgram(
    request('#include <cstdio>\nint main() { for (;;) printf("%999d\\n", 1); }'),
  );
  expect([outcome, stdout.length]).toEqual(['limit', 1_000_000]);
  expect(ending?.cause).toContain('output limit of 1 MB');
});

test('written memory stops at 256 MB, and memory that is only zeroed is free', () => {
  const written = runProgram(
    request('int main() { char* p = new char[2000000000]; for (long i = 0; ; i += 4096) p[i] = 1; }'),
  );
  expect(written.outcome).toBe('limit');
  expect(written.ending?.cause).toContain('256 MB');
  expect(
    runProgram(
      request('int main() { int* p = new int[1000000000](); int last = p[999999999]; delete[] p; return last; }'),
    ).exitCode,
  ).toBe(0);
});

test('variables too large for the stack are blamed on a line', () => {
  const source = 'struct A { int n[100000000]; ~A() {} };\nint main() { A a; }';
  expect(runProgram(request(source)).findings).toMatchObject([{ kind: 'stack-overflow', line: 2 }]);
});

test('endless recursion is a stack overflow, sooner on a smaller stack', () => {
  const [linux, windows] = (['gcc', 'vs2013'] as const).map((compiler) =>
    runProgram(request('void f(int n) { f(n + 1); } int main() { f(0); }', { compiler })),
  );
  expect([linux.outcome, windows.outcome]).toEqual(['segfault', 'segfault']);
  expect(linux.steps).toBeGreaterThan(8 * windows.steps);
});
