import { describe, expect, test } from 'vitest';
import { compile } from '../compile';
import { dialectOf, PROFILES } from '../profiles';
import { useFunction } from './declarations/uses';
import { instantiateWanted } from './link';
import { bodyOf } from './model/entities';
import { entriesIn } from './names/shelves';
import { completeClass } from './types/completeness';

/** Every function that is not a template, in the scope and in the namespaces and classes inside it. */
function functionsIn(scope, seen = new Set()) {
  if (seen.has(scope)) return [];
  seen.add(scope);
  const names = new Set([
    ...scope.names.keys(),
    ...(scope.shelved?.bookcase.shelves.flatMap(({ byName }) => [...byName.keys()]) ?? []),
  ]);
  return [...names]
    .flatMap((name) => [...entriesIn(scope, name)])
    .flatMap(({ named }) => {
      if (named.kind === 'function') return named.definition ? [named] : [];
      const isText =
        named.kind === 'alias' &&
        named.type.kind === 'class' &&
        named.type.entity.templateArguments?.[0].type?.name === 'char';
      const inner = isText ? named.type.entity : named;
      if (inner.kind === 'class') completeClass(inner, inner.at);
      return inner.kind === 'class' || inner.kind === 'namespace' ? functionsIn(inner.scope, seen) : [];
    });
}

const HEADERS =
  'iostream sstream fstream iomanip string stdexcept system_error memory functional mutex cstdio cstdlib cstring cmath ctime csignal';

describe('a body that is analysed only when it runs', () => {
  const dialects = PROFILES.map((profile) => dialectOf(profile)).concat(
    dialectOf(PROFILES[0], 'c++98'),
    dialectOf(PROFILES[0], 'c++20'),
  );
  test.each(dialects)('is well-formed and needs no late initialisation on $profile.id $standard', (dialect) => {
    const headers = HEADERS.split(' ').filter(
      (name) => dialect.year > 1998 || !['system_error', 'mutex'].includes(name),
    );
    const { program } = compile(`${headers.map((name) => `#include <${name}>\n`).join('')}int main() {}`, dialect);
    const { unit } = program.main.scope;
    const functions = functionsIn(unit.global);
    for (const fn of functions) useFunction(unit.global, fn, unit.origin);
    instantiateWanted(unit);
    const failures = functions.flatMap((fn) => {
      try {
        return bodyOf(fn) ? [] : [`${fn.name} has no body`];
      } catch (error) {
        return [error.message];
      }
    });
    expect(functions.length).toBeGreaterThan(500);
    expect([...unit.problems.map(({ message }) => message), ...failures]).toEqual([]);
  });
});
