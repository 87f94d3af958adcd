// Installs Unwind in an empty folder, from a tarball and from a git URL, and checks that it runs and serves.
// Both are made from the last commit.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const PROGRAM =
  '#include <cstdio>\nint main() { try { throw 7; } catch (int n) { std::printf("caught %d\\n", n); } }\n';
const scratch = mkdtempSync(join(tmpdir(), 'unwind-install-'));
const shell = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

function packTarball() {
  const clone = join(scratch, 'clone');
  shell(`git clone --quiet . "${clone}"`);
  shell('npm ci --ignore-scripts && npm pack', clone);
  return join(
    clone,
    readdirSync(clone).find((name) => name.endsWith('.tgz')),
  );
}

async function checkServing(folder) {
  const server = spawn(process.execPath, ['node_modules/unwind/dist/cli/main.js', '--port', '0'], { cwd: folder });
  try {
    const output = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const [address] = /http:\S+/.exec(String(output));
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
    assert.match((await fetch(new URL(script, address))).headers.get('content-type'), /javascript/);
  } finally {
    server.kill();
  }
}

async function check(name, origin) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'main.cpp'), PROGRAM);
  shell(`npm install --prefix . --no-audit --no-fund "${origin}"`, folder);
  assert.equal(shell('npx --no unwind run main.cpp', folder), 'caught 7\n');
  await checkServing(folder);
  console.log(`${name}: installs, runs and serves`);
}

try {
  await check('tarball', packTarball());
  await check('git', `git+${pathToFileURL(process.cwd()).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
