import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recordProgram, runProgram, type RunRequest } from '..';

// Long enough for many checkpoints, and with something of everything that a checkpoint must hold.
const BUSY: RunRequest = {
  compiler: 'gcc',
  heap: 200_000,
  stdin: '1500',
  source: `#include <iostream>
#include <map>
#include <new>
#include <stdexcept>
#include <string>
std::map<int, std::string> cache;
void evict() { if (cache.empty()) throw std::bad_alloc(); cache.clear(); }
struct Guard { int id; ~Guard() { static unsigned long long mixed = 1; mixed = mixed * 6364136223846793005ULL + id; } };
int descend(int depth, int round) {
  Guard guard{depth};
  if (depth == 0 && round % 3 == 0) throw std::runtime_error(std::to_string(round));
  return depth ? descend(depth - 1, round) + 1 : 0;
}
int main() {
  int rounds;
  std::cin >> rounds;
  std::set_new_handler(evict);
  for (int round = 0; round < rounds; round++) {
    std::string text(900, 'a' + round % 26), kept = text;
    if (round % 200 < 100) cache[round % 200] = kept;
    else delete[] new char[150000];
    try { descend(round % 5, round); } catch (const std::exception& e) { if (round % 90 == 0) std::cout << e.what() << '\\n'; }
    if (round % 500 == 0) new int(round);
  }
}`,
};

const busy = recordProgram(BUSY);

test('recording changes nothing about a run', () => {
  expect(busy.result.steps).toBeGreaterThan(30_000);
  expect(busy.result).toEqual(runProgram(BUSY));
});

test('seeking to a step gives what running to it gives', () => {
  const events = busy.eventsBetween(0, Infinity);
  expect(events).toHaveLength(busy.result.steps);
  fc.assert(
    fc.property(fc.nat(busy.result.steps - 1), (step) => {
      const snapshot = busy.snapshotAt(step);
      expect([snapshot.step, snapshot.event]).toEqual([step, events[step]]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a snapshot is the same from a checkpoint as from the start, whatever was visited before', () => {
  for (const maxSteps of [20_000, 45_000]) {
    // A run that stops early has never seen the later code, and shares none of this one's checkpoints.
    const short = recordProgram({ ...BUSY, maxSteps });
    const step = short.result.steps - 2;
    busy.snapshotAt(Infinity);
    expect(busy.snapshotAt(step)).toEqual(short.snapshotAt(step));
    expect(runProgram({ ...BUSY, maxSteps }).stdout).toBe(
      busy
        .snapshotAt(step)
        .console.chunks.filter(({ stream }) => stream === 'stdout')
        .map(({ text }) => text)
        .join(''),
    );
  }
});

test('a step past the end is the last, and a snapshot is plain data', () => {
  const last = busy.snapshotAt(1e9);
  expect([last.step, last.ending]).toEqual([busy.result.steps - 1, busy.result.ending]);
  expect(structuredClone(last)).toEqual(last);
});

test('markers are thinned by kind, so rare events stay', () => {
  const count = (kind: string) => busy.markers.filter((marker) => marker.kind === kind).length;
  expect([count('set-handler'), count('finding'), count('end')]).toEqual([1, 1, 1]);
  expect(count('destroy')).toBeGreaterThan(100);
  expect(count('destroy')).toBeLessThanOrEqual(301);
});

test('strides', () => {
  const recording = recordProgram({
    compiler: 'gcc',
    source: 'int f() {\n  return 1;\n}\nint main() {\n  f();\n  delete new int;\n}',
  });
  const eventAt = (step: number) => recording.eventsBetween(step, step + 1)[0];
  const call = recording.findStep(0, 1, { kind: 'statement' });
  expect(eventAt(call).line).toBe(5);
  expect(eventAt(recording.findStep(call, 1, { kind: 'over' })).line).toBe(6);
  const inside = recording.findStep(0, 1, { kind: 'breakpoint', lines: [2] });
  expect(eventAt(inside)).toEqual({ kind: 'statement', line: 2 });
  expect(eventAt(recording.findStep(inside, 1, { kind: 'out' })).line).toBe(6);
  expect(recording.findStep(inside, -1, { kind: 'out' })).toBe(call);
  expect(eventAt(recording.findStep(call, 1, { kind: 'key-event' })).kind).toBe('allocate');
});

test('a program that does not compile has no steps, and a missing standard gets a note', () => {
  expect(recordProgram({ compiler: 'gcc', source: 'int main() { return x; }' }).result).toMatchObject({
    outcome: 'compile-error',
    steps: 0,
  });
  expect(runProgram({ compiler: 'vc6', std: 'c++17', source: 'int main() { return 0; }' }).diagnostics).toMatchObject([
    { severity: 'note', message: expect.stringContaining('C++98') },
  ]);
});

// Each level has values of its own, which must come back when the stack does.
const DEEP: RunRequest = {
  compiler: 'gcc',
  source: `long down(int n, long mark) {
  long mine = mark * 31 % 1000003;
  if (n == 0) return mine;
  long below = down(n - 1, mine);
  return (mine + below) % 1000003;
}
int main() { long sum = 0; for (int round = 1; round <= 4; round++) sum += down(9000 / round, round); return sum % 200; }`,
};

test('a deep stack is the same from a checkpoint as from the start', () => {
  const deep = recordProgram(DEEP);
  expect(deep.result).toEqual(runProgram(DEEP));
  for (const maxSteps of [110_000, 20_000, 90_000, 50_000, 70_000]) {
    const short = recordProgram({ ...DEEP, maxSteps });
    const step = short.result.steps - 1;
    expect(deep.snapshotAt(step - 1).frames).toEqual(short.snapshotAt(step - 1).frames);
  }
  expect(deep.eventsBetween(60_000, Infinity).at(-1)).toMatchObject({ ending: { status: deep.result.exitCode } });
  expect(deep.eventsBetween(30_000, Infinity).at(-1)).toMatchObject({ ending: { status: deep.result.exitCode } });
});

test('stepping over and out of a call passes thousands of frames', () => {
  const deep = recordProgram(DEEP);
  const depthAt = (step: number) => deep.snapshotAt(step).frames.reduce((sum, each) => sum + 1 + each.omittedBefore, 0);
  const call = deep.findStep(0, 1, { kind: 'breakpoint', lines: [4] });
  expect(deep.eventsBetween(deep.findStep(call, 1, { kind: 'over' }), Infinity)[0]).toEqual({
    kind: 'statement',
    line: 5,
  });
  expect(depthAt(deep.findStep(call, 1, { kind: 'over' }))).toBe(2);
  expect(depthAt(deep.findStep(20_000, 1, { kind: 'out' }))).toBe(depthAt(20_000) - 1);
});

test('a run that wanders over much memory stops at the same step, recorded, replayed or neither', () => {
  const request: RunRequest = {
    compiler: 'gcc',
    maxSteps: 150_000,
    source: `char cells[12000000];
      int main() { for (unsigned x = 1; ; x = x * 1664525 + 1) try { throw cells + x % 3000 * 4000; } catch (char* p) { ++*p; } }`,
  };
  const recording = recordProgram(request);
  const { steps } = recording.result;
  expect(recording.result).toEqual(runProgram(request));
  expect(recording.momentsBetween(0, Infinity, ['throw', 'end']).at(-1)).toMatchObject({
    step: steps - 1,
    event: { kind: 'end' },
  });
  expect(recording.snapshotAt(steps).ending).toEqual(recording.result.ending);
});
