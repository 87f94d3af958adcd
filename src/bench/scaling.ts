// What ten times the work costs.
import { type Recording, recordProgram } from '../engine';
import { atMost, edited, finished, inNewProcess, liveMegabytes, type Row, sideBySide } from './measure';

const unitOfSource = (n: number): string => `
struct Item${n} {
  int value;
  explicit Item${n}(int start) : value(start) {}
  ~Item${n}() { total += value; }
};
int use${n}(int count) {
  Item${n} item(count);
  try {
    for (int i = 0; i < count; i++) if (i == 1) throw i;
  } catch (int caught) {
    std::cout << caught;
  }
  return item.value;
}
int result${n} = use${n}(2);`;

/** Each makes a program of the given size, and says which size is the small one. */
const WORKLOADS = new Map<string, { small: number; make: (size: number) => string }>([
  [
    'source',
    {
      small: 100,
      make: (size) =>
        `#include <iostream>\nint total;${Array.from({ length: size }, (_, n) => unitOfSource(n)).join('')}\nint main() {}`,
    },
  ],
  [
    'steps',
    {
      small: 80_000,
      make: (size) => `int next(int n) { return n % 7; }
        int cells[1000];
        int main() { for (int i = 0; i < ${size}; i++) cells[i % 1000] = next(i); }`,
    },
  ],
  [
    'live blocks',
    {
      small: 10_000,
      make: (size) => `struct Node { Node* next; };
        Node* head;
        int main() { for (int i = 0; i < ${size}; i++) head = new Node{head}; }`,
    },
  ],
]);

function lookAt(source: string): Recording {
  const recording = recordProgram({ source: edited(source), compiler: 'gcc' });
  recording.snapshotAt(finished(recording.result).steps);
  return recording;
}

/** What the recording and its compiled program keep alive. An earlier large program would blur it, so it runs alone. */
export function probeMemory(nameAndFactor: string): number[] {
  const [name, factor] = nameAndFactor.split('*');
  const { small, make } = WORKLOADS.get(name)!;
  // The headers that it needs, and the engine's own compiled code, are not the program's.
  for (let pass = 0; pass < 30; pass++) lookAt(make(small / 100));
  const before = liveMegabytes();
  const recording = lookAt(make(small * Number(factor)));
  const after = liveMegabytes();
  recording.snapshotAt(0);
  return [after - before];
}

export function probeScaling(name: string): number[] {
  const { small, make } = WORKLOADS.get(name)!;
  const sources = [make(small), make(10 * small)];
  for (const source of sources) lookAt(source);
  // Ten small runs in a row make as much garbage as one large one, and so pay for as many collections.
  const [tenSmall, large] = sideBySide(
    5,
    () => Array.from({ length: 10 }, () => lookAt(sources[0]).result.steps),
    () => lookAt(sources[1]),
  );
  return [tenSmall / 10, large];
}

function growth(what: string, small: number, large: number, unit: string): Row {
  const figure = `${(large / small).toFixed(1)}× (${small.toFixed(1)} ${unit}, ${large.toFixed(1)} ${unit})`;
  return { what, figure, target: atMost(large / small, 12, '×') };
}

export const scalingRows = (): Row[] =>
  [...WORKLOADS.keys()].flatMap((name) => {
    const [smallTime, largeTime] = inNewProcess('scaling', name);
    const [smallMemory, largeMemory] = [1, 10].flatMap((factor) => inNewProcess('memory', `${name}*${factor}`));
    return [
      growth(`Ten times the ${name}: time`, smallTime, largeTime, 'ms'),
      growth(`Ten times the ${name}: memory`, smallMemory, largeMemory, 'MB'),
    ];
  });
