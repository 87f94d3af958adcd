// For tests: parsing against a library of a few lines, so that no test depends on the real one.
import { dialectOf, findProfile } from '../../profiles';
import type { CompilerId, Dialect, Standard } from '../../profiles/profile';
import type { Problem } from '../diagnostic';
import { type LibraryFiles, parseProgram } from '../index';
import { isError } from '../token';
import type { DeclarationSyntax } from '../tree';
import { outline } from './outline';

export interface Options {
  compiler?: CompilerId;
  standard?: Standard;
  library?: LibraryFiles;
}

export function libraryOf(files: Record<string, string>): LibraryFiles {
  const sources = new Map(Object.entries(files));
  return {
    source: (name) => sources.get(name),
    explainMissing: (name) => ({ message: `no <${name}>`, refusal: 'compile-error' }),
  };
}

const EMPTY_LIBRARY = libraryOf({});

export const dialectFor = ({ compiler = 'gcc', standard }: Options = {}): Dialect =>
  dialectOf(findProfile(compiler)!, standard);

export const parse = (source: string, options: Options = {}): ReturnType<typeof parseProgram> =>
  parseProgram(source, dialectFor(options), options.library ?? EMPTY_LIBRARY);

export const firstError = (source: string, options?: Options): Problem | undefined =>
  parse(source, options).problems.find(isError);

function parseLast(source: string, options?: Options): DeclarationSyntax | undefined {
  const { unit, problems } = parse(source, options);
  const error = problems.find(isError);
  if (error) throw new Error(`${error.at.line}:${error.at.column}: ${error.message}`);
  return unit.declarations.at(-1);
}

/** The last declaration of a program that must be free of errors. */
export const lastDeclaration = (source: string, options?: Options): string => outline(parseLast(source, options));

/** The last statement of a function that follows `context`, which may end in a template head. */
export function lastStatement(context: string, statements: string, options?: Options): string {
  let declaration = parseLast(`${context}\nvoid test() { ${statements} }`, options);
  while (declaration?.kind === 'template') declaration = declaration.declaration;
  const body = declaration?.kind === 'simple' ? declaration.declarators[0].body : undefined;
  return outline(typeof body === 'function' && body().block.statements.at(-1));
}
