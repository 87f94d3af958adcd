import { expect, test } from 'vitest';
import { findPasteDamage, repairPaste } from './paste';
import { firstError } from './testing/fixtures';
import oddities from './testing/oddities.cpp?raw';

test.each([
  ['line-numbers', '1 int a;\n2\n3   int b;\n4 int c;', 'int a;\n\n  int b;\nint c;'],
  ['line-numbers', '08. int a;\n09. int b;\n10. int c;', 'int a;\nint b;\nint c;'],
  ['line-numbers', '1\n2\n3\nint a;\nint b;\nint c;', 'int a;\nint b;\nint c;'],
  ['odd-spaces', 'int\u00A0a\u200B; auto s = "\u00A0";', 'int a; auto s = "\u00A0";'],
  ['curly-quotes', 'auto s = “it’s”; char c = ‘x’; // “kept”', 'auto s = "it’s"; char c = \'x\'; // “kept”'],
  ['curly-quotes', 'auto s = "half”;', 'auto s = "half";'],
  ['dashes', 'int a = 2 – 1;', 'int a = 2 - 1;'],
])('%s in %j', (kind, damaged, repaired) => {
  const damage = findPasteDamage(damaged);
  expect(damage?.kind).toBe(kind);
  expect(firstError(damaged)?.message).toBe(damage?.message);
  expect(repairPaste(damaged)).toBe(repaired);
  expect(firstError(repaired)).toBeUndefined();
});

test('HTML escapes are undone', () => {
  expect(repairPaste('#include &lt;new&gt;\nint&amp; f();')).toBe('#include <new>\nint& f();');
});

test.each([
  oddities,
  'int a[] = {\n1,\n2,\n3,\n4\n};',
  'auto s = "“quoted” – text";\r\n',
  "int n = 1'000; /* it’s */",
  '',
])('sound code is left alone (%#)', (source) => {
  expect(findPasteDamage(source)).toBeUndefined();
  expect(repairPaste(source)).toBe(source);
});
