import { expect } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { region, timeline } from './support/page';
import { printing, TWO_ALLOCATIONS, VIOLATION } from './support/programs';
import { test } from './support/shared-tab';
import { COMMAND } from './support/site';

function unwind(args: string[], input?: string) {
  // Playwright forces colour, which Node warns about where NO_COLOR is set.
  const env = { ...process.env, FORCE_COLOR: undefined, UNWIND_TEST_SECRET: 'leaked' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', input, env });
  return { status, stdout, stderr };
}

function file(content: string | Buffer, name = 'main.cpp') {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('run behaves like the program itself', () => {
  const echo = file(
    '#include <iostream>\nint main() { int n; std::cin >> n; new int; std::cout << n; std::cerr << "e"; return n; }',
  );
  expect(unwind(['run', echo, '--input', '-'], '7')).toEqual({ status: 7, stdout: '7', stderr: 'e' });
  expect(unwind(['run', echo, '--input', file('0', 'input'), '--explain']).stderr).toContain('main.cpp:2: leak:');
  expect(unwind(['run', '-', '--std', 'c++14'], VIOLATION)).toEqual({
    status: 134,
    stdout: '',
    stderr: "terminate called after throwing an instance of 'char'\n",
  });
});

test('run says why it did not run a program to its end', () => {
  expect(unwind(['run', file(VIOLATION)])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/main.cpp:3:\d+: error:/),
  });
  expect(unwind(['run', file('int main() { for (;;); }'), '--max-steps', '50'])).toMatchObject({
    status: 124,
    stderr: expect.stringContaining('50'),
  });
});

test('run --json prints a line for each file, whatever it does and however it is encoded', () => {
  const files = [
    file(Buffer.from(`\uFEFF${printing('größe').replaceAll('\n', '\r\n')}`, 'utf16le'), 'a.cpp'),
    file('int main() { new char[64001]; }', 'b.cpp'),
    file('int main( {', 'c.cpp'),
  ];
  const { status, stdout } = unwind(['run', '--json', '--heap', '64K', ...files]);
  expect(status).toBe(0);
  expect(jsonLines(stdout)).toMatchObject([
    { outcome: 'exit', exitCode: 0, stdout: 'größe\n', stderr: '', findings: [] },
    { outcome: 'abort', stderr: expect.stringContaining('bad_alloc') },
    { outcome: 'compile-error', steps: 0 },
  ]);
});

test('a program reaches none of the host’s files, environment or commands', () => {
  const [secret, planted] = [file('leaked', 'secret.txt'), test.info().outputPath('planted.txt')];
  const [from, to] = [secret, planted].map((path) => JSON.stringify(path));
  const attempts = [
    `FILE* f = fopen(${from}, "r"); puts(f ? "leaked" : "absent");`,
    `if (FILE* f = fopen(${to}, "w")) { fputs("x", f); fclose(f); } remove(${from});`,
    'puts(getenv("UNWIND_TEST_SECRET") ? "leaked" : "absent");',
    `system(${JSON.stringify(`echo x > ${to}`)});`,
    `\n#include ${from}\n`,
    'int __proto__ = 3, constructor = 4, toString = 5; return __proto__ + constructor + toString;',
  ];
  const files = attempts.map((body, index) =>
    file(`#include <stdio.h>\n#include <stdlib.h>\nint main() { ${body} }`, `${index}.cpp`),
  );
  const { stdout } = unwind(['run', '--json', ...files]);
  expect(jsonLines(stdout)).toMatchObject([
    { stdout: 'absent\n' },
    { outcome: 'exit' },
    { stdout: 'absent\n' },
    { stdout: '' },
    { steps: 0 },
    { exitCode: 12 },
  ]);
  expect(stdout).not.toContain('leaked');
  expect([readFileSync(secret, 'utf8'), existsSync(planted)]).toEqual(['leaked', false]);
});

test('compare groups the compilers and names where they part', () => {
  const { stdout } = unwind(['compare', file(VIOLATION), '--std', 'c++14', '--compilers', 'gcc,vs2013,vs2022']);
  expect(stdout).toMatch(/^gcc \(c\+\+14\)\n +abort/);
  expect(stdout).toMatch(/vs2013 \(c\+\+11\), vs2022 \(c\+\+14\)\n +exit 0[^]*caught a char/);
  expect(stdout).toMatch(/gcc and vs2013 part at line \d+[^]*exceptions.dynamicSpecifications/);
});

test('sweep finds the allocation whose failure leaks', () => {
  const path = file(TWO_ALLOCATIONS);
  expect(jsonLines(unwind(['sweep', path, '--json']).stdout)).toMatchObject([
    { failAlloc: 1, findings: [] },
    { failAlloc: 2, findings: [{ kind: 'leak', line: 4 }] },
  ]);
  expect(unwind(['sweep', path]).stdout).toContain('1 handled, 1 leaked');
  expect(JSON.parse(unwind(['run', path, '--json', '--fail-alloc', '2']).stdout).findings).toHaveLength(1);
});

test('a bad flag or a missing file gets one clear line', () => {
  const mistakes = {
    'run nowhere.cpp': 'cannot read nowhere.cpp: no such file',
    'run .': 'it is a folder',
    run: 'missing required argument',
    'run a.cpp --compiler icc': 'unknown compiler "icc"',
    'run a.cpp --std c++26': 'unknown standard',
    'run a.cpp --heap lots': 'such as 64K',
    'run a.cpp --fail-alloc 0': 'from 1',
    'run a.cpp --jsno': 'Did you mean --json',
    'rnu a.cpp': "unknown command 'rnu'",
    '--port 80 run a.cpp': 'does not go with run',
    '--port 99999': '65535',
  };
  for (const [line, message] of Object.entries(mistakes)) {
    const { status, stdout, stderr } = unwind(line.split(' '));
    expect({ status, stdout, stderr }, line).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^unwind: .*\n$/),
    });
    expect(stderr).toContain(message);
  }
});

test('unwind serves only the site, on loopback, and opens what link prints', async ({ page }) => {
  const server = spawn(process.execPath, [COMMAND, '--port', '0']);
  try {
    const [, base, port] = /(http:\/\/127\.0\.0\.1:(\d+)\/)/.exec(String(await once(server.stdout, 'data')))!;
    const link = unwind([
      'link',
      file(VIOLATION),
      '--base',
      base,
      '--compiler',
      'bcc',
      '--step',
      '2',
      '--notes',
      'By link',
    ]);
    await page.goto(link.stdout.trim());
    await expect(timeline(page)).toHaveValue('2');
    await expect(page.getByRole('combobox', { name: 'Compiler' })).toHaveValue('bcc');
    await expect(region(page, 'Guide')).toContainText('By link');

    for (const path of [
      '/../cli/main.js',
      '/%2e%2e/cli/main.js',
      '/..%2fcli%2fmain.js',
      '/%',
      '/__proto__',
      '/constructor',
    ]) {
      const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
      expect(response.resume().statusCode, path).toBe(404);
    }
    expect(unwind(['--port', port]).stderr).toContain(`port ${port} is in use`);
  } finally {
    server.kill();
  }
});
