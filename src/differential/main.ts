// `npm run differential`: compares Unwind with the real compilers on generated programs.
import { Command, InvalidArgumentError, Option } from 'commander';
import { parseCount } from '../tooling/options';
import { compare, shrinkToCause, type Verdict } from './compare';
import { type GeneratedProgram, generateProgram } from './generator/program';
import { findRealCompilers, type RealCompiler } from './real-compilers';
import { render } from './tree';

interface Options {
  seeds: number[];
  compiler?: string;
  shrink: number;
  print?: boolean;
}

const MAX_SEEDS = 1_000_000;

function parseSeeds(text: string): number[] {
  const [first, last = first, ...extra] = text.split('-').map(parseCount);
  if (extra.length > 0 || last < first || last - first >= MAX_SEEDS) {
    throw new InvalidArgumentError(`Give a seed, or a rising range of at most ${MAX_SEEDS} such as 1-200.`);
  }
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** With the comment that selects its standard, so that it can become a conformance program. */
function listing({ standard, tree }: GeneratedProgram): string {
  return `// std: ${standard}\n${render(tree)}`;
}

async function reportShrunk(program: GeneratedProgram, compiler: RealCompiler, verdict: Verdict): Promise<void> {
  const smallest = await shrinkToCause(program, compiler, verdict);
  const { detail } = await compare(smallest, compiler);
  console.log(`\n${listing(smallest)}// ${compiler.id}: ${detail}\n`);
}

/** Returns whether Unwind agreed throughout. */
async function compareAll(compilers: RealCompiler[], options: Options): Promise<boolean> {
  const tally = new Map<string, number>();
  let failures = 0;
  for (const seed of options.seeds) {
    const program = generateProgram(seed);
    const verdicts = await Promise.all(compilers.map((compiler) => compare(program, compiler)));
    for (const [index, verdict] of verdicts.entries()) {
      const compiler = compilers[index];
      const row = `${compiler.id} ${verdict.kind}`;
      tally.set(row, (tally.get(row) ?? 0) + 1);
      if (verdict.kind === 'agrees') continue;
      console.log(`seed ${seed}, ${program.standard}, ${row}: ${verdict.detail}`);
      if (verdict.kind === 'miscompiled') continue;
      failures++;
      if (failures <= options.shrink && verdict.kind !== 'invalid') await reportShrunk(program, compiler, verdict);
    }
  }
  for (const row of [...tally.keys()].toSorted()) console.log(`${row}: ${tally.get(row)} of ${options.seeds.length}`);
  return failures === 0;
}

const command = new Command('differential')
  .description('Compare Unwind with GCC 12 and Clang 19 on generated programs.')
  .addOption(
    new Option('--seeds <range>', 'a seed, or first-last')
      .argParser(parseSeeds)
      .default(parseSeeds('1-2000'), '1-2000'),
  )
  .addOption(new Option('--compiler <id>', 'only this compiler').choices(['gcc', 'clang']))
  .option('--shrink <count>', 'how many disagreements to shrink', parseCount, 1)
  .option('--print', 'print the programs and compare nothing')
  .parse();
const options = command.opts<Options>();

if (options.print) {
  for (const seed of options.seeds) console.log(listing(generateProgram(seed)));
} else {
  const compilers = findRealCompilers().filter(({ id }) => id === (options.compiler ?? id));
  if (compilers.length === 0) {
    command.error('No compiler to compare with. This needs g++ 12, or clang++-19 with libc++, on x86-64 Linux.');
  }
  process.exitCode = (await compareAll(compilers, options)) ? 0 : 1;
}
