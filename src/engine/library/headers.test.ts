import { expect, test } from 'vitest';
import { dialectOf, PROFILES } from '../profiles';
import { loadHeader } from '../syntax';
import { firstError } from '../syntax/testing/fixtures';
import { outline } from '../syntax/testing/outline';
import { headerNames, LIBRARY } from './index';

test.each(PROFILES)(
  'every header and every body parses for $id',
  (profile) => {
    const dialect = dialectOf(profile);
    expect(loadHeader('__runtime', dialect, LIBRARY)).toBeDefined();
    for (const name of headerNames()) {
      const header = loadHeader(name, dialect, LIBRARY);
      expect(header?.problems ?? []).toEqual([]);
      // Outlining forces the bodies.
      expect(() => outline(header?.declarations), name).not.toThrow();
    }
  },
  60_000,
);

test('no header is refused by every compiler', () => {
  const loads = (name: string) => PROFILES.some((profile) => loadHeader(name, dialectOf(profile), LIBRARY));
  expect(headerNames().filter((name) => !loads(name))).toEqual([]);
}, 60_000);

test.each([
  ['<regex>', 'unsupported', 'the header <regex>'],
  ['<sys/socket.h>', 'unsupported', 'the header <sys/socket.h>'],
  ['<vectro>', 'compile-error', 'did you mean <vector>?'],
  ['<vector.h>', 'compile-error', 'write <vector>'],
  ['<winsock2.h>', 'compile-error', 'a Windows header'],
  ['"shapes.h"', 'compile-error', 'a single file'],
])('#include %s', (name, refusal, text) => {
  expect(firstError(`#include ${name}`, { library: LIBRARY })).toMatchObject({
    refusal,
    message: expect.stringContaining(text),
  });
});
