import { describe, expect, it } from 'vitest';
import { type EventDetail, PROFILES, recordProgram, type Snapshot } from '../../engine';
import { api } from '../../worker/api';
import { differencesOf } from './differences';
import { narrate } from './narrate';
import { plainText } from './sentence';

const exception = { id: 'x', type: 'char', value: "'c'" };
const lock = { id: 'o', name: 'guard', type: 'Lock', role: 'local' } as const;
const heap = { blocks: [{ id: 'b', attempt: 3 }] } as Snapshot['heap'];
const frames = [{ name: 'parse', isLibrary: false, search: 'probing' }] as Snapshot['frames'];
const telling = (event: EventDetail) => narrate({ event: { ...event, line: 7 }, frames, heap } as Snapshot);

const test = { kind: 'search-handler', exception, function: 'main', handler: 'catch (int)' } as const;
const barrier = { kind: 'barrier', exception, function: 'parse', barrier: 'throw(int)' } as const;
const failure = { kind: 'allocation-failed', size: 2e8, attempt: 2, retry: 0, largestGap: 99e6 } as const;

describe('narrate', () => {
  it.each<[EventDetail, string]>([
    [{ kind: 'statement' }, 'parse() is about to run line 7.'],
    [{ kind: 'return', function: 'Less::operator()' }, 'Less::operator() returns.'],
    [{ kind: 'constructed', object: { ...lock, role: 'member' } }, 'The member Lock guard is built.'],
    [{ kind: 'destroy', object: lock, cause: 'unwinding' }, 'Lock guard is destroyed by the unwinding.'],
    [
      { kind: 'destroy', object: { ...lock, name: '', role: 'temporary' }, cause: 'full-expression' },
      'The temporary Lock is destroyed as its expression ends.',
    ],
    [{ kind: 'throw', exception, isRethrow: false, thrower: 'parse' }, "parse() throws char 'c'."],
    [{ kind: 'throw', exception, isRethrow: true, thrower: 'parse' }, 'parse() throws the same char again.'],
    [
      { kind: 'throw', exception, isRethrow: false, thrower: 'A::~A', during: { id: 'y', type: 'int', value: '1' } },
      "A::~A() throws char 'c' while int 1 is still unwinding the stack.",
    ],
    [
      { ...test, matches: false, reason: 'no-conversion' },
      'catch (int) does not match: a handler never converts char as a call would.',
    ],
    [
      { ...test, handler: 'catch (...)', matches: true, reason: 'catch-all' },
      'catch (...) matches: it takes any exception.',
    ],
    [
      { ...test, exception: { ...exception, type: 'Error*' }, matches: false, reason: 'pointer-versus-object' },
      'catch (int) does not match: it takes an object, and Error* is a pointer.',
    ],
    [{ ...barrier, verdict: 'stops' }, 'char may not leave parse(), which is throw(int).'],
    [{ ...barrier, verdict: 'ignored' }, 'This compiler ignores throw(int) on parse(), so char passes through.'],
    [
      { kind: 'no-handler', exception, unwinds: true },
      'Nothing catches the char, but this compiler unwinds the stack anyway.',
    ],
    [{ kind: 'terminate', cause: 'uncaught' }, 'std::terminate() is called, because no handler matches the exception.'],
    [{ kind: 'throw', exception, isRethrow: false, thrower: 'the runtime' }, "The runtime throws char 'c'."],
    [
      { kind: 'leave-frame', exception, function: 'initialiser of x' },
      'The char leaves the initialiser of x, and its frame is gone.',
    ],
    [
      { kind: 'destroy', object: { ...lock, name: '', role: 'element' }, cause: 'owner' },
      'An unnamed Lock is destroyed by the library object that holds it.',
    ],
    [{ kind: 'set-handler', slot: 'new' }, 'The new handler is removed.'],
    [{ kind: 'call-handler', slot: 'new', handler: 'release' }, 'operator new calls the new handler release().'],
    [{ kind: 'call-handler', slot: 'terminate' }, 'std::terminate() calls the default terminate handler.'],
    [
      { kind: 'handler-returned', slot: 'terminate', handler: 'bye' },
      'The terminate handler bye() returns, which it must never do.',
    ],
    [{ kind: 'allocate', block: 'b', size: 1, attempt: 3, retry: 0 }, 'Block #3 is allocated: 1 byte.'],
    [{ ...failure, reason: 'exhausted' }, 'The request for 200 MB fails: the largest free gap is 99 MB.'],
    [
      { ...failure, retry: 2, reason: 'fragmented' },
      'Retry 2 for 200 MB fails: enough is free, but the largest piece is 99 MB.',
    ],
    [
      { kind: 'free', block: 'b', size: 8, afterThrow: true },
      'Block #3 of 8 bytes is given back, because the constructor threw.',
    ],
    [{ kind: 'exit', status: 0, fromMain: true }, 'main() has ended, so the program exits with status 0.'],
  ])('%j', (event, sentence) => {
    expect(plainText(telling(event).sentence).replaceAll('\u00a0', ' ')).toBe(sentence);
  });

  it('keeps a name whole, whatever is in it', () => {
    const odd = { id: 'x', type: 'const char*', value: '"`<b>${x}`"' };
    expect(telling({ kind: 'throw', exception: odd, isRethrow: false, thrower: 'f' }).sentence).toContainEqual({
      code: 'const char* "`<b>${x}`"',
    });
  });

  it('gives the rule behind a step', () => {
    expect(telling({ kind: 'destroy', object: lock, cause: 'unwinding' }).rule?.clause).toBe('except.ctor');
  });
});

describe('narrate, on real runs', () => {
  const at = (kind: string, body: string) => {
    const source = `#include <cstdio>\n#include <cstdlib>\n#include <new>\nint main() { ${body} }`;
    const recording = recordProgram({ source, compiler: 'gcc', heap: 1000 });
    return recording.snapshotAt(recording.eventsBetween(0, Infinity).findIndex((event) => event.kind === kind));
  };

  it('ends with what was left undone, unless the output is hidden', () => {
    const last = at('end', 'new int; printf("lost"); _Exit(0);');
    expect(plainText(narrate(last).sentence)).toMatch(/\. 1 heap block leaked, and some output was never flushed\.$/);
    expect(plainText(narrate(last, true).sentence)).not.toMatch(/status|leaked|flushed/);
  });

  it('keeps back how the program ends while the output is hidden', () => {
    for (const step of [at('abort', 'abort();'), at('exit', 'return 3;')]) {
      expect(narrate(step, true)).toEqual(narrate(at('exit', 'exit(0);'), true));
      expect(narrate(step, true)).not.toEqual(narrate(step));
    }
  });

  it('quotes the statement that a library function is about to run', () => {
    const run = { id: 0, request: { source: 'int main() { new char[2000]; }', compiler: 'gcc', heap: 1000 } } as const;
    const told = Array.from({ length: api.record(run).result.steps }, (_, step) =>
      plainText(narrate(api.snapshotAt(run, step)).sentence),
    );
    expect(told).toContain(
      'In the library, operator new() is about to run if (handler == nullptr) throw std::bad_alloc().',
    );
  });

  it('does not credit malloc with a new handler', () => {
    expect(narrate(at('allocation-failed', 'malloc(2000);')).rule?.clause).toBe('c.malloc');
    expect(narrate(at('allocation-failed', 'new char[2000];')).rule?.clause).toBe('new.delete.single');
  });

  it('does not say that the search moves on from a destructor that the unwinding called', () => {
    const body = 'struct T { ~T() noexcept(false) { throw 2; } }; try { T t; throw 1; } catch (int) {}';
    expect(plainText(narrate(at('search-frame', body)).sentence)).toContain('can go no further');
  });

  it('says when a handler is the library’s', () => {
    const { sentence } = narrate(at('search-handler', 'new (std::nothrow) char[2000];'));
    expect(plainText(sentence)).toBe('The library’s catch (...) matches: it takes any exception.');
  });
});

describe('differencesOf', () => {
  it('puts the selected compiler first, and every compiler in one group', () => {
    const { behaviours } = differencesOf('exceptions.unwindsWhenUncaught', 'bcc')!;
    expect(behaviours.map(({ text }) => text)).toEqual([
      'unwinds the stack, then terminates',
      'terminates without unwinding',
    ]);
    expect(behaviours[0].compilers[0].id).toBe('bcc');
    expect(behaviours[1].compilers[0]).toMatchObject({ id: 'gcc', evidence: { grade: 'measured' } });
    expect(behaviours.flatMap(({ compilers }) => compilers)).toHaveLength(PROFILES.length);
  });

  it('has nothing for an unknown entry', () => {
    expect(differencesOf('exceptions.nonsense', 'gcc')).toBeUndefined();
  });
});
