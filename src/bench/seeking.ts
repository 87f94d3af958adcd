// Jumping about in a run of a million steps.
import { Random } from '../differential/generator/random';
import { recordProgram } from '../engine';
import { atMost, finished, inNewProcess, milliseconds, percentile, type Row } from './measure';

const SEEKS = 200;

/** Calls, throws, destructors, containers and a heap that keeps changing. */
const BUSY = `#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>
struct Buffer {
  int* data;
  Buffer(int size) : data(new int[size]()) {}
  ~Buffer() { delete[] data; }
};
int descend(int depth, int round) {
  Buffer buffer(depth + 1);
  if (depth == 0 && round % 3 == 0) throw std::runtime_error("bottom");
  return depth == 0 ? round : descend(depth - 1, round) + buffer.data[depth];
}
int main() {
  std::vector<std::string> failures;
  for (int round = 0; round < 13500; round++) {
    try {
      std::cout << descend(round % 12, round) << '\\n';
    } catch (const std::exception& error) {
      failures.push_back(error.what());
    }
  }
}`;

export function probeSeeking(): number[] {
  const recording = recordProgram({ source: BUSY, compiler: 'gcc' });
  const { steps } = finished(recording.result);
  if (steps < 1e6) throw new Error(`The run has only ${steps} steps`);
  const random = new Random(1);
  const times = Array.from({ length: SEEKS }, () => milliseconds(() => recording.snapshotAt(random.between(0, steps))));
  return [steps, percentile(times, 0.95), process.resourceUsage().maxRSS / 1000];
}

export function seekingRows(): Row[] {
  const [steps, time, megabytes] = inNewProcess('seeking', '');
  return [
    {
      what: `Seek among ${steps.toLocaleString('en')} steps, 95th percentile`,
      figure: `${time.toFixed(1)} ms`,
      target: atMost(time, 50, ' ms'),
    },
    {
      what: 'Peak memory of that process',
      figure: `${megabytes.toFixed(0)} MB`,
      target: atMost(megabytes, 300, ' MB'),
    },
  ];
}
