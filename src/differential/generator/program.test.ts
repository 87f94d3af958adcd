import { expect, test } from 'vitest';
import { render } from '../tree';
import { generateProgram } from './program';

const programs = Array.from({ length: 200 }, (_, seed) => generateProgram(seed));
const sources = programs.map(({ tree }) => render(tree));

test('a seed always gives the same program, and no other seed gives it', () => {
  expect(render(generateProgram(7).tree)).toBe(sources[7]);
  expect(new Set(sources).size).toBe(sources.length);
});

test('every standard is used', () => {
  const standards = new Set(programs.map(({ standard }) => standard));
  expect(standards).toEqual(new Set(['c++98', 'c++11', 'c++14', 'c++17', 'c++20']));
});

test.each([
  ': virtual ',
  ') try :',
  'noexcept(false)',
  'throw(int',
  'rethrow_exception',
  'set_new_handler(onNoMemory)',
  'new (std::nothrow)',
  'new (pool)',
  ' once(',
  'return result',
])('some program has %j', (construct) => {
  expect(sources.some((source) => source.includes(construct))).toBe(true);
});
