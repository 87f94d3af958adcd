import { runProgram } from '../engine';
import { describeDifference, describeMiscompilation, type Behaviour } from './behaviour';
import type { GeneratedProgram } from './generator/program';
import { observe, type RealCompiler } from './real-compilers';
import { shrink } from './shrink';
import { render } from './tree';

export interface Verdict {
  /** `invalid`: the real compiler refuses the program. `miscompiled`: it breaks the standard's rules. */
  kind: 'agrees' | 'differs' | 'refused' | 'false-finding' | 'invalid' | 'miscompiled';
  detail?: string;
}

function judge(real: Behaviour, compiler: RealCompiler, std: GeneratedProgram['standard'], source: string): Verdict {
  const ours = runProgram({ source, compiler: compiler.id, std });
  // A throw may skip a delete, so a leak can be true. No other fault can.
  const finding = ours.findings.find(({ kind }) => kind !== 'leak');
  if (finding) return { kind: 'false-finding', detail: `${finding.kind} on line ${finding.line}: ${finding.message}` };
  if (['compile-error', 'unsupported', 'internal-error'].includes(ours.outcome)) {
    const error = ours.diagnostics.find(({ severity }) => severity === 'error');
    return { kind: 'refused', detail: `${ours.outcome}${error ? ` on line ${error.line}: ${error.message}` : ''}` };
  }
  const detail = describeDifference(real, ours);
  return detail ? { kind: 'differs', detail } : { kind: 'agrees' };
}

export async function compare({ tree, standard }: GeneratedProgram, compiler: RealCompiler): Promise<Verdict> {
  const source = render(tree);
  const real = await observe(compiler, standard, source);
  if (real.outcome === 'compile-error') return { kind: 'invalid', detail: /error.*/.exec(real.stderr)?.[0] };
  const miscompilation = describeMiscompilation(real);
  if (miscompilation) return { kind: 'miscompiled', detail: miscompilation };
  return judge(real, compiler, standard, source);
}

/** A program with the same kind of verdict, from which no single piece can be taken. */
export async function shrinkToCause(
  program: GeneratedProgram,
  compiler: RealCompiler,
  { kind }: Verdict,
): Promise<GeneratedProgram> {
  const tree = await shrink(program.tree, async (candidate) => {
    const verdict = await compare({ ...program, tree: candidate }, compiler);
    return verdict.kind === kind;
  });
  return { ...program, tree };
}
