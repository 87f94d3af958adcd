import { code, join, optional, reducible, type Tree } from '../tree';
import { defineClass, defineFirstClass } from './classes';
import { Context, nested, type Scope } from './context';
import { defineFunction } from './functions';
import { prelude } from './prelude';
import { handlers, statements } from './statements';

const STANDARDS = { 1998: 'c++98', 2011: 'c++11', 2014: 'c++14', 2017: 'c++17', 2020: 'c++20' } as const;
export type Standard = (typeof STANDARDS)[keyof typeof STANDARDS];

export interface GeneratedProgram {
  standard: Standard;
  tree: Tree;
}

/** One try block of main. Most catch everything, so that the program goes on to the next. */
function episode(context: Context): Tree {
  const scope: Scope = { depth: 2, variables: [] };
  const body = statements(context, nested(scope, { depth: 2 }), 2, 4);
  const attempt = code`try {\n${body}}${handlers(context, scope, 0.9)}\n`;
  const guarded = context.random.chance(0.85)
    ? reducible(code`try {\n${attempt}} catch (...) {\nstd::puts("escaped");\n}\n`, attempt)
    : attempt;
  return reducible(guarded, '', code`{\n${body}}\n`);
}

function main(context: Context): Tree {
  const { random } = context;
  const perhaps = (wanted: boolean, text: string): Tree => (wanted ? optional(`${text}\n`) : '');
  return join([
    'int main() {\n',
    perhaps(random.chance(0.5), 'std::set_terminate(onTerminate);'),
    perhaps(context.hasDynamicSpecifications && random.chance(0.75), 'std::set_unexpected(onUnexpected);'),
    perhaps(context.sometimes('statics', 0.3), 'std::atexit(status);'),
    ...random.several(2, 5, () => episode(context)),
    perhaps(context.sometimes('earlyEndings', 0.1), 'throw;'),
    'exiting = true;\n}\n',
  ]);
}

/** A well-defined program that prints the life of every object. The same seed gives the same program. */
export function generateProgram(seed: number): GeneratedProgram {
  const context = new Context(seed);
  const { random } = context;
  const definition = (): Tree =>
    random.choose<Tree>(
      [context.classes.length < 4 && 4, () => defineClass(context)],
      [4, () => defineFunction(context)],
      [context.has('statics') && 0.5, () => optional(`${context.useClass().name} ${context.nextName('global')};\n`)],
    );
  const tree = join([
    prelude(context),
    defineFirstClass(context),
    defineClass(context),
    ...random.several(2, 6, definition),
    main(context),
  ]);
  return { standard: STANDARDS[context.year], tree };
}
