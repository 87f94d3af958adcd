import { describe, expect, test } from 'vitest';
import { recordProgram, runProgram } from '../engine';

/** Each ends with status 7. */
const USES = [
  'int NAME = 7; int main() { return NAME; }',
  'int NAME(int NAME) { return NAME; } int main() { return NAME(7); }',
  'struct NAME { int n; NAME() : n(7) {} ~NAME() {} }; int main() { try { throw NAME(); } catch (NAME& e) { return e.n; } }',
  'struct S { int NAME; }; struct T { virtual int NAME() { return 4; } }; int main() { S s = {3}; return s.NAME + T().NAME(); }',
  'namespace NAME { enum E { NAME = 7 }; } int main() { goto NAME; NAME: return NAME::NAME; }',
  'template <class NAME> struct S { NAME n; }; template <int N> int NAME() { return N; } int main() { return NAME<7>(); }',
  '#ifdef NAME\n#error\n#endif\n#if NAME\n#error\n#endif\n#define NAME(NAME) NAME\nint main() { return NAME(7); }',
  '#pragma NAME\n[[NAME]] int main() { return [NAME = 7] { return NAME; }(); }',
];

describe.each(['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'length'])('%s', (name) => {
  test.each(USES)('is an ordinary name in %s', (use) => {
    const recording = recordProgram({ source: use.replaceAll('NAME', name), compiler: 'gcc' });
    expect(recording.result).toMatchObject({ outcome: 'exit', exitCode: 7 });
    for (let step = 0; step < recording.result.steps; step++) expect(recording.snapshotAt(step).step).toBe(step);
  });

  test.each([
    'int n = NAME;',
    'NAME n;',
    '#include <NAME>',
    '#NAME',
    'int n = 1NAME;',
    'struct S {} s; int n = s.NAME;',
  ])('means nothing by itself in %s', (use) => {
    const source = `${use.replace('NAME', name)}\nint main() {}`;
    expect(runProgram({ source, compiler: 'gcc' }).outcome).toBe('compile-error');
  });
});
