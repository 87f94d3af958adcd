// The front end as one step: text in, and a program or its problems out.
import { LIBRARY, standardHeadersMentioning } from './library';
import type { Dialect } from './profiles/profile';
import { analyze } from './semantics/analyze';
import type { Program } from './semantics/model/program';
import { loadHeader, parseProgram } from './syntax';
import type { Problem } from './syntax/diagnostic';
import type { Header } from './syntax/tree';

const isError = ({ severity }: Problem): boolean => severity === 'error';
const lacksDefinition = ({ message }: Problem): boolean => message.endsWith('which has no definition here');

/** What follows a syntax error may only be its echo, so only the errors before it are kept. */
function before(problems: Problem[], { at }: Problem): Problem[] {
  let keeps = false;
  return problems.filter((problem) =>
    problem.severity === 'note'
      ? keeps
      : (keeps =
          problem.at.line < at.line &&
          !problem.message.includes("'int main()'") &&
          !problem.message.startsWith('undefined reference')),
  );
}

export function compile(source: string, dialect: Dialect): { program?: Program; problems: Problem[] } {
  const parsed = parseProgram(source, dialect, LIBRARY);
  const syntaxError = parsed.problems.find(isError);
  if (syntaxError && syntaxError.refusal !== 'compile-error') return { problems: parsed.problems };
  const runtime = loadHeader('__runtime', dialect, LIBRARY);
  if (!runtime || runtime.problems?.some(isError))
    throw new Error(`the runtime does not compile: ${runtime?.problems?.[0].message}`);
  const headersMentioning = (word: string): Header[] =>
    standardHeadersMentioning(word).flatMap((name) => loadHeader(name, dialect, LIBRARY) ?? []);
  const needsBuiltins = parsed.unit.usesBuiltins && dialect.profile.language.gnuExtensions;
  const analyzeWith = (unseen?: string): ReturnType<typeof analyze> => {
    const builtins = unseen ? loadHeader(unseen, dialect, LIBRARY) : undefined;
    return analyze(parsed.unit, dialect, { runtime, builtins, headersMentioning });
  };
  const first = analyzeWith(needsBuiltins ? '__builtins' : undefined);
  // Few programs declare a C function for themselves, so only they pay for the rest of the C library.
  const { program, problems } =
    !needsBuiltins && first.problems.some(lacksDefinition) ? analyzeWith('__c_library') : first;
  return syntaxError
    ? { problems: [...before(problems, syntaxError), ...parsed.problems] }
    : { program, problems: [...parsed.problems, ...problems] };
}
