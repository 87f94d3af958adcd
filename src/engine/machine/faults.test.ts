import { describe, expect, test } from 'vitest';
import { type CompilerId, runProgram } from '..';

/** A comment `// fault` marks the finding's line, and `// related` each line that explains it. */
function check(kind: string, outcome: string, source: string, compiler: CompilerId = 'gcc') {
  const linesWith = (mark: string) =>
    source.split('\n').flatMap((line, index) => (line.includes(`// ${mark}`) ? [index + 1] : []));
  const result = runProgram({ source, compiler });
  expect(result.findings.map((finding) => [finding.kind, finding.line])).toEqual([[kind, linesWith('fault')[0]]]);
  expect(result.findings[0].related.map(({ line }) => line).sort((a, b) => a - b)).toEqual(linesWith('related'));
  expect(result.outcome).toBe(outcome);
  return result;
}

const STOPS = 'undefined-behavior';

describe('each kind has its line, its explanation and its ending', () => {
  test('leak', () => {
    check(
      'leak',
      'exit',
      `void work() {
      int* p = new int; // fault
      throw 1; // related
      delete p;
    }
    int main() { try { work(); } catch (int) {} }`,
    );
  });

  test('use-after-free, even after other allocations', () => {
    check(
      'use-after-free',
      STOPS,
      `int main() {
      int* p = new int(1); // related
      delete p; // related
      int* q = new int(2);
      return *p + *q; // fault
    }`,
    );
  });

  test('double-free, before the destructor runs again', () => {
    check(
      'double-free',
      STOPS,
      `struct T { int n = 0; ~T() { n++; } };
    int main() {
      T* p = new T; // related
      delete p; // related
      delete p; // fault
    }`,
    );
  });

  test('mismatched-delete goes on only where no length is stored', () => {
    const source = (type: string) => `struct T { ~T() {} };
    int main() {
      ${type}* p = new ${type}[3]; // related
      delete p; // fault
    }`;
    check('mismatched-delete', 'exit', source('int'));
    check('mismatched-delete', STOPS, source('T'));
  });

  test('invalid-free', () => {
    check(
      'invalid-free',
      STOPS,
      `int main() {
      int local = 0; // related
      delete &local; // fault
    }`,
    );
  });

  test('null-dereference', () => {
    const { ending } = check(
      'null-dereference',
      'segfault',
      `struct T { int a, b; };
    int main() {
      T* p = 0;
      p->b = 1; // fault
    }`,
    );
    expect(ending).toMatchObject({ status: 139, shellLine: 'Segmentation fault (core dumped)' });
  });

  test('out-of-bounds through a pointer', () => {
    check(
      'out-of-bounds',
      STOPS,
      `int main() {
      int values[3] = {}; // related
      int* p = values;
      return p[3]; // fault
    }`,
    );
  });

  test('out-of-bounds into the next member', () => {
    check(
      'out-of-bounds',
      STOPS,
      `struct T { int values[2]; int next; };
    int main() {
      T t = {};
      for (int i = 0; i <= 2; i++)
        t.values[i] = 1; // fault
    }`,
    );
  });

  test('dangling, after a block', () => {
    check(
      'dangling',
      STOPS,
      `int main() {
      int* p;
      {
        int inner = 1; // related
        p = &inner;
      } // related
      return *p; // fault
    }`,
    );
  });

  test('dangling, into an exception object', () => {
    check(
      'dangling',
      STOPS,
      `int main() {
      const int* kept;
      try {
        throw 1; // related
      } catch (const int& e) {
        kept = &e;
      } // related
      return *kept; // fault
    }`,
    );
  });

  test('uninitialized-read, in the second pass of a loop', () => {
    check(
      'uninitialized-read',
      STOPS,
      `int main() {
      for (int i = 0; ; i++) {
        int value; // related
        if (i == 0) value = 1;
        else return value; // fault
      }
    }`,
    );
  });

  test('uninitialized-read, where a copied member is used', () => {
    check(
      'uninitialized-read',
      STOPS,
      `struct T { int n; T() {} T(const T& other) : n(other.n) {} };
    int main() {
      T first;
      T second(first); // related
      return second.n; // fault
    }`,
    );
  });

  test('non-virtual-destructor', () => {
    check(
      'non-virtual-destructor',
      'exit',
      `struct Base { int a; }; struct Derived : Base { int b; };
    int main() {
      Base* p = new Derived; // related
      delete p; // fault
    }`,
    );
  });

  test('missing-return goes on where nobody wants the value and the compiler sets no trap', () => {
    const source = `int f() {
    } // fault
    int main() { f(); }`;
    check('missing-return', 'exit', source);
    check('missing-return', STOPS, source, 'clang');
  });

  test("stack-overflow, by the profile's own stack", () => {
    const source = `void big() { char buffer[2000000]; buffer[0] = 0; }
    int main() {
      big(); // fault
    }`;
    expect(check('stack-overflow', 'segfault', source, 'vs2022').ending?.status).toBe(-1073741571);
    expect(runProgram({ source, compiler: 'gcc' }).outcome).toBe('exit');
  });

  test('divide-by-zero, which only one compiler can catch', () => {
    const source = `int main() {
      int zero = 0;
      try {
        return 1 / zero; // fault
      } catch (...) { return 7; }
    }`;
    check('divide-by-zero', 'fpe', source);
    expect(check('divide-by-zero', 'exit', source, 'vc6').exitCode).toBe(7);
  });

  test('signed-overflow wraps, and is reported once', () => {
    const { exitCode } = check(
      'signed-overflow',
      'exit',
      `int main() {
      long long big = 9223372036854775807;
      for (int i = 0; i < 3; i++)
        big += big; // fault
      return big == -8;
    }`,
    );
    expect(exitCode).toBe(1);
  });

  test('deadlock', () => {
    check(
      'deadlock',
      STOPS,
      `#include <mutex>
    int main() {
      std::mutex door;
      door.lock();
      door.lock(); // fault
    }`,
    );
  });

  test('handler-contract, for a new handler that changes nothing', () => {
    const { steps } = check(
      'handler-contract',
      'limit',
      `#include <new>
    void idle() {
    } // fault
    int main() {
      std::set_new_handler(idle); // related
      new char[90000000000]; // related
    }`,
    );
    expect(steps).toBeLessThan(5000);
  });
});

test('correct code that comes close has no finding', () => {
  const source = `#include <cstdlib>
  #include <new>
  void* operator new(std::size_t size) { return std::malloc(size); }
  struct Open { int length; char text[1]; };
  struct Own {
    void* operator new(std::size_t size) { return ::new char[size]; }
    void operator delete(void* p) { ::delete[] (char*)p; }
  };
  int* interior;
  int main() {
    int values[2] = {1, 2}, sum = 0;
    for (int* p = values; p != &values[2]; p++) sum += *p;
    Open* open = (Open*)std::malloc(sizeof(Open) + 8);
    open->text[5] = 'x';
    std::free(open);
    delete new int;
    delete new Own;
    interior = new int[4] + 2;
    int* held = new int;
    std::exit(sum + !held);
  }`;
  expect(runProgram({ source, compiler: 'gcc' })).toMatchObject({ exitCode: 3, findings: [] });
});
