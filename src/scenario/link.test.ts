import fc from 'fast-check';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { PROFILES, STANDARDS } from '../engine/profiles';
import { decodeLink, encodeLessonLink, encodeLink } from './link';
import { ScenarioError, type Scenario } from './schema';
import { cleanText } from './source-text';

// Links like these are on people's slides. Add to them, and never change one.
const BARE = '#v1=q1Yqzi8tSk5VslLKzCtRyE3MzNPQVKhWKMkoyi9XMLRWqI3JU6oFAA';
const FULL =
  '#v1=NY47igJBFEW38riRYkH_hIFChMknNzEpa95MF1ZXNVWvnaARJnIBRmbuwg24k1mBSxAb5sTnXO6IHIdkGRpFQd_pfrtfmf5OZ3pcL7_b4IJQZ1yYzWk8bgMUxIl_6R9sZUhMb1AIUThDY7Vbb4zYdlXs1iQtUxZj91Cwseud5wSNQ67LqoFClk9o2MWiqqDQsumh6_IfhS_j_Lv30UI3k-0CNBpaTjcOjn9eeex6k3ia4x66Wh6f';

const FUZZ = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) };

const linkTo = (data: unknown) => `#v1=${deflateRawSync(JSON.stringify(data)).toString('base64url')}`;
const opened = (scenario: object) => ({ kind: 'scenario', scenario });

describe('version 1', () => {
  test('needs only the source', () => {
    expect(decodeLink(BARE)).toEqual(opened({ source: 'int main() { throw 1; }\n', compiler: 'gcc' }));
  });

  test('carries every field', () => {
    expect(decodeLink(FULL)).toEqual(
      opened({
        source: '// größe → 😀\nint main() {}\n',
        title: 'Lecture 7',
        notes: '<b>Watch</b> the stack',
        compiler: 'vs2013',
        std: 'c++11',
        heap: 2e9,
        failAlloc: 3,
        stdin: '3 4\n',
        view: 'compare',
        step: 14,
      }),
    );
  });

  test('ignores fields that a later version may add', () => {
    expect(decodeLink(linkTo({ source: '', camera: 3 }))).toEqual(opened({ source: '', compiler: 'gcc' }));
  });

  test.each([`${BARE}.`, `${BARE}),`, `${BARE}==`, BARE.replace('=', '%3D'), BARE.replace(/.{20}/, '$&%0A')])(
    'survives the mail as %s',
    (link) => expect(decodeLink(link)).toEqual(decodeLink(BARE)),
  );
});

test('any scenario comes back as it went, and zlib can read it too', () => {
  const text = fc.string({ unit: 'binary', size: 'medium' });
  const scenarios = fc.record(
    {
      source: text.map(cleanText),
      compiler: fc.constantFrom(...PROFILES.map(({ id }) => id)),
      title: text,
      notes: text,
      stdin: text,
      std: fc.constantFrom(...STANDARDS),
      heap: fc.maxSafeNat(),
      failAlloc: fc.integer({ min: 1 }),
      step: fc.maxSafeNat(),
      question: fc.record({ prompt: text }),
    },
    { requiredKeys: ['source', 'compiler'] },
  );
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const link = encodeLink(scenario);
      expect(link).toMatch(/^#v1=[\w-]+$/);
      expect(decodeLink(link)).toEqual(opened(scenario));
      expect(JSON.parse(inflateRawSync(Buffer.from(link.slice(4), 'base64url')).toString())).toEqual(scenario);
    }),
    FUZZ,
  );
});

test('a link of many slices comes back', () => {
  const source = fc.sample(fc.string({ unit: 'grapheme' }), { seed: 1, numRuns: 10_000 }).join('\n');
  expect(decodeLink(encodeLink({ source, compiler: 'gcc' }))).toEqual(opened({ source, compiler: 'gcc' }));
});

describe('a link that cannot be opened says why', () => {
  test.each([
    ['#v2=AAAA', /newer version/],
    ['#v1=', /cut short/],
    ['#v1', /cut short/],
    ['#v1=!!!', /damaged/],
    [linkTo({ source: '', compiler: 'icc' }), /unknown compiler "icc"/],
    [linkTo({ source: '', compiler: '__proto__' }), /unknown compiler/],
    [linkTo({ source: '', std: 'c++26' }), /unknown standard "c\+\+26"/],
    [linkTo({ source: '', heap: -1 }), /“heap” must be a whole number/],
    [linkTo({ source: 7 }), /“source” must be text/],
    [linkTo({ title: 'No program' }), /“source” is missing/],
    [linkTo(null), /“source” is missing/],
  ])('%s', (link, reason) => expect(() => decodeLink(link)).toThrow(reason));

  test('wherever it is cut', () => {
    // The last character or two may hold no more than the end-of-block code.
    for (let length = 2; length < FULL.length - 2; length++) {
      expect(() => decodeLink(FULL.slice(0, length))).toThrow(/cut short/);
    }
  });

  test('when it inflates past the limit', () => {
    const link = `#v1=${deflateRawSync(Buffer.alloc(50_000_000, ' ')).toString('base64url')}`;
    expect(() => decodeLink(link)).toThrow(/limit of 1 MB/);
  });

  test('however it is damaged', () => {
    const mutants = fc
      .tuple(fc.nat(FULL.length), fc.nat(4), fc.string({ maxLength: 4 }))
      .map(([at, removed, inserted]) => FULL.slice(0, at) + inserted + FULL.slice(at + removed));
    fc.assert(
      fc.property(fc.oneof(mutants, fc.jsonValue().map(linkTo)), (link) => {
        try {
          expect(decodeLink(link)).toMatchObject({ scenario: { source: expect.any(String) } });
        } catch (error) {
          expect(error).toBeInstanceOf(ScenarioError);
        }
      }),
      FUZZ,
    );
  });
});

test('no link is made that could not be opened', () => {
  expect(() => encodeLink({ source: ' '.repeat(1_000_000), compiler: 'gcc' })).toThrow(/too large/);
});

describe('a link to a lesson', () => {
  const lesson: Scenario = { source: 'int main() {}', compiler: 'gcc', heap: 1000 };

  test('names only the settings that differ', () => {
    const link = encodeLessonLink('intro', lesson, {
      ...lesson,
      compiler: 'bcc',
      std: 'c++98',
      step: 12,
      hideOutput: true,
    });
    expect(link).toBe('#lesson=intro&compiler=bcc&std=c++98&step=12&hideOutput=true');
    expect(decodeLink(link!)).toEqual({
      kind: 'lesson',
      slug: 'intro',
      settings: { compiler: 'bcc', std: 'c++98', step: 12, hideOutput: true },
    });
  });

  test('is not offered for what it cannot say', () => {
    expect(encodeLessonLink('intro', lesson, { ...lesson, source: '' })).toBeUndefined();
    expect(encodeLessonLink('intro', lesson, { ...lesson, heap: undefined })).toBeUndefined();
  });

  test('cannot replace the text', () => {
    expect(decodeLink('#lesson=intro&notes=wrong')).toEqual({ kind: 'lesson', slug: 'intro', settings: {} });
  });
});
