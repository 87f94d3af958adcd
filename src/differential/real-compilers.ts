// Builds and runs a program with a real compiler. Results are kept by content hash in the system's temporary folder.
import { execFile, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Behaviour } from './behaviour';

export interface RealCompiler {
  /** The profile that models it. */
  id: 'gcc' | 'clang';
  command: string;
  flags: string[];
  /** The first line of `--version`. */
  version: string;
}

interface Finished {
  /** A string when the process could not be run or was cut off. */
  code?: number | string | null;
  signal?: string | null;
  stdout: string;
  stderr: string;
}

// Another major version would disagree with the profile for reasons of its own.
const MODELLED = [
  { id: 'gcc', command: 'g++', flags: [], major: 12 },
  { id: 'clang', command: 'clang++-19', flags: ['-stdlib=libc++'], major: 19 },
] as const;

const CACHE = join(tmpdir(), 'unwind-differential');
const TIMEOUT_MS = 300_000;
const OUTCOMES = new Map([
  ['SIGABRT', 'abort'],
  ['SIGSEGV', 'segfault'],
  ['SIGFPE', 'fpe'],
]);

/** Makes stdout line-buffered, as on a terminal, before any of the program's own code runs. */
const TERMINAL_HEADER = `#include <stdio.h>
__attribute__((constructor(101))) static void buffer_by_line() {
  static char buffer[1024];
  setvbuf(stdout, buffer, _IOLBF, sizeof buffer);
}
`;

/** The installed compilers that a profile models: x86-64 Linux, the right version, and with their library. */
export function findRealCompilers(): RealCompiler[] {
  if (process.platform !== 'linux' || process.arch !== 'x64') return [];
  return MODELLED.flatMap(({ id, command, flags, major }) => {
    const ask = (...options: string[]): string | undefined => {
      const answer = spawnSync(command, [...flags, ...options], { encoding: 'utf8' });
      return answer.status === 0 ? answer.stdout : undefined;
    };
    if (Number.parseInt(ask('-dumpversion') ?? '') !== major) return [];
    if (ask('-xc++', '-fsyntax-only', '-include', 'new', '/dev/null') === undefined) return [];
    return [{ id, command, flags: [...flags], version: ask('--version')?.split('\n')[0] ?? '' }];
  });
}

function execute(folder: string, command: string, options: string[]): Promise<Finished> {
  const settings = { cwd: folder, timeout: TIMEOUT_MS, env: { ...process.env, LC_ALL: 'C' } };
  return new Promise((resolve) => {
    execFile(command, options, settings, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, signal: error?.signal, stdout, stderr }),
    );
  });
}

async function buildAndRun(folder: string, compiler: RealCompiler, standard: string): Promise<Behaviour> {
  const options = [`-std=${standard}`, '-O0', '-w', '-pipe', '-include', 'terminal.h', 'main.cpp', '-o', 'main'];
  const build = await execute(folder, compiler.command, [...compiler.flags, ...options]);
  if (build.code !== 0) {
    // A full disk or a killed compiler says nothing about the program, and must not be remembered.
    if (!/^main\.cpp:\d+:\d+: error/m.test(build.stderr))
      throw new Error(`${compiler.command} failed: ${build.stderr}`);
    return { outcome: 'compile-error', stdout: '', stderr: build.stderr };
  }
  const { code, signal, stdout, stderr } = await execute(folder, 'sh', ['-c', 'ulimit -c 0; exec ./main']);
  if (typeof code === 'number') return { outcome: 'exit', exitCode: code, stdout, stderr };
  const outcome = OUTCOMES.get(signal ?? '');
  if (!outcome) throw new Error(`The program built by ${compiler.command} was ended by ${signal ?? code}`);
  return { outcome, stdout, stderr };
}

export async function observe(compiler: RealCompiler, standard: string, source: string): Promise<Behaviour> {
  const key = JSON.stringify([compiler.version, compiler.flags, standard, TERMINAL_HEADER, source]);
  const entry = join(CACHE, `${createHash('sha256').update(key).digest('hex')}.json`);
  if (existsSync(entry)) return JSON.parse(await readFile(entry, 'utf8')) as Behaviour;

  await mkdir(CACHE, { recursive: true });
  const folder = await mkdtemp(join(CACHE, 'build-'));
  try {
    await writeFile(join(folder, 'terminal.h'), TERMINAL_HEADER);
    await writeFile(join(folder, 'main.cpp'), source);
    const behaviour = await buildAndRun(folder, compiler, standard);
    // Renamed into place, so that a run beside this one never reads half an entry.
    await writeFile(join(folder, 'result'), JSON.stringify(behaviour));
    await rename(join(folder, 'result'), entry);
    return behaviour;
  } finally {
    await rm(folder, { recursive: true });
  }
}
