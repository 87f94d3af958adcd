import { expect, test } from 'vitest';
import { realCommand } from './real-command';

test('the defaults need no caveat', () => {
  expect(realCommand({ source: '', compiler: 'gcc' })).toEqual({
    build: 'g++ -std=c++17 -O0 main.cpp -o main',
    run: './main',
    caveats: [],
  });
});

test('a Unix shell limits the heap and feeds the input', () => {
  const { run } = realCommand({ source: '', compiler: 'clang', heap: 1_024_000, stdin: '3' });
  expect(run).toBe('(ulimit -v 9192; ./main < input.txt)');
});

test('what the commands cannot do is said', () => {
  const { build, caveats } = realCommand({ source: '', compiler: 'vs2022', std: 'c++98', heap: 1000, failAlloc: 2 });
  expect(build).toContain('/std:c++14');
  expect(caveats).toEqual([expect.stringContaining('do not limit the heap'), expect.stringContaining('allocation 2')]);
});
