import { describe, expect, test } from 'vitest';
import {
  commandLine,
  describeEntries,
  describeEntry,
  dialectOf,
  featureStandard,
  findProfile,
  profileMacros,
  PROFILES,
  type Standard,
} from '.';

const profile = (id: string) => findProfile(id)!;

test('the ids are the permanent ones', () => {
  expect(PROFILES.map(({ id }) => id)).toEqual([
    'gcc',
    'clang',
    'gcc4',
    'vs2013',
    'vs2013-mfc',
    'vs2022',
    'vc6',
    'bcc',
  ]);
  expect(findProfile('constructor')).toBeUndefined();
});

describe('evidence', () => {
  test.each(PROFILES)('$id has words and a source for every entry, and is measured only if it can be run', (each) => {
    for (const { path, title, text, evidence } of describeEntries(each)) {
      expect([title, text, evidence.source].every(Boolean), path).toBe(true);
      expect(evidence.grade === 'measured', path).toBe(each.id === 'gcc' || each.id === 'clang');
    }
  });

  test('is not inherited from another compiler', () => {
    const path = 'allocation.checksNewForNull';
    expect(profile('vs2013').evidence[path].grade).toBe('published run');
    expect(profile('vs2013-mfc').evidence[path].grade).toBe('published run');
    expect(profile('vc6').evidence[path]).toEqual({ grade: 'inferred', source: 'assumed to be as in Visual C++ 2013' });
  });

  test('comes with the rule in plain words', () => {
    expect(describeEntry(profile('bcc'), 'exceptions.unwindsWhenUncaught')).toMatchObject({
      title: 'An exception that nothing catches',
      text: 'unwinds the stack, then terminates',
      evidence: { grade: 'documented' },
    });
    expect(describeEntry(profile('bcc'), 'no.such')).toBeUndefined();
  });
});

describe('dialects', () => {
  test.each<[string, Standard | undefined, Standard]>([
    ['gcc', undefined, 'c++17'],
    ['gcc', 'c++98', 'c++98'],
    ['vs2022', undefined, 'c++14'],
    ['vs2022', 'c++98', 'c++14'],
    ['vs2013', 'c++20', 'c++11'],
    ['bcc', 'c++17', 'c++98'],
  ])('%s asked for %s selects %s', (id, wanted, selected) => {
    expect(dialectOf(profile(id), wanted).standard).toBe(selected);
    expect(dialectOf(profile(id), wanted)).toBe(dialectOf(profile(id), selected));
  });

  test('have what the standard brings, less what the compiler lacks', () => {
    const has = (id: string) =>
      (['lambdas', 'noexcept', 'generic-lambdas'] as const).map((each) =>
        dialectOf(profile(id), 'c++11').features.has(each),
      );
    expect(has('gcc')).toEqual([true, true, false]);
    expect(has('vs2013')).toEqual([true, false, false]);
    expect(featureStandard('if-constexpr')).toBe('c++17');
  });

  test('can change entries', () => {
    const elides = (standard: Standard) =>
      dialectOf(profile('vs2022'), standard).profile.language.elidesNamedReturnValue;
    expect([elides('c++17'), elides('c++20')]).toEqual([false, true]);
  });

  test('name the real command', () => {
    expect(commandLine(dialectOf(profile('gcc'), 'c++14'))).toBe('g++ -std=c++14 -O0 main.cpp -o main');
  });
});

describe('macros', () => {
  test('show every entry to the library', () => {
    const macros = Object.fromEntries(profileMacros(dialectOf(profile('bcc'))));
    expect(macros).toMatchObject({
      __UW_EXCEPTIONS_UNWINDS_WHEN_UNCAUGHT: '1',
      __UW_LAYOUT_ABI: '"borland"',
      __UW_ALLOCATION_NOTHROW_FORM_IS_BARE_MALLOC: '1',
      __UW_MESSAGES_ABORT: '"\\nAbnormal program termination\\n"',
      __SIZE_TYPE__: 'unsigned int',
    });
    expect(macros).not.toHaveProperty('__UW_HAS_NOEXCEPT');
  });

  test("give a program the vendor's __cplusplus, and the library the standard's", () => {
    const dialect = dialectOf(profile('vs2022'), 'c++17');
    expect(profileMacros(dialect, 'program').get('__cplusplus')).toBe('199711L');
    expect(profileMacros(dialect, 'library').get('__cplusplus')).toBe('201703L');
  });

  test('revise a feature test with the standard', () => {
    const values = (['c++98', 'c++11', 'c++14', 'c++17'] as const).map((each) =>
      profileMacros(dialectOf(profile('gcc'), each)).get('__cpp_constexpr'),
    );
    expect(values).toEqual([undefined, '200704L', '201304L', '201603L']);
  });
});
