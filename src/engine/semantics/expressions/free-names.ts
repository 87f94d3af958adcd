// The names that a lambda's body may evaluate and does not declare, judged from its syntax alone.
import { plainName } from '../../syntax/build';
import type { ExpressionSyntax, LambdaSyntax, Name, StatementSyntax } from '../../syntax/tree';
import { childrenOf, walkSyntax } from '../../syntax/walk';

type Declared = ReadonlySet<string>;

const UNEVALUATED = new Set<unknown>(['alignof', 'decltype', 'noexcept', 'sizeof', 'sizeof-pack']);

function declaredBy(statement: StatementSyntax): string[] {
  if (statement.kind !== 'declaration' || statement.declaration.kind !== 'simple') return [];
  return statement.declaration.declarators.flatMap(({ name, bindings = [] }) =>
    name ? [name.last.text] : bindings.map((each) => each.name),
  );
}

const parameterNames = ({ signature }: LambdaSyntax): string[] =>
  signature.parameters.flatMap(({ name }) => name ?? []);

const including = (declared: Declared, names: string[]): Declared =>
  names.length > 0 ? new Set([...declared, ...names]) : declared;

/** In order of first use. `this` counts as a name. */
export function freeNamesOf(lambda: LambdaSyntax): Name[] {
  const found: Name[] = [];
  walkSyntax<Declared>(lambda.body, new Set(parameterNames(lambda)), (value, declared, enter) => {
    const node = value as ExpressionSyntax | StatementSyntax;
    const note = (name: Name): void => {
      if (name.qualifiers.length > 0 || !declared.has(name.last.text)) found.push(name);
    };
    if (UNEVALUATED.has(node.kind)) return;
    if (node.kind === 'this') note(plainName('this', node.at));
    if (node.kind === 'name') note(node.name);
    if (node.kind === 'lambda') {
      for (const { name, initializer, at } of node.captures) if (!initializer) note(plainName(name, at));
      enter([node.body], including(declared, parameterNames(node)));
      return enter(node.captures, declared);
    }
    if (node.kind !== 'block') return enter(childrenOf(value), declared);
    let sofar = declared;
    const inScope = node.statements.map((statement) => (sofar = including(sofar, declaredBy(statement))));
    // What is entered last is visited first.
    for (let index = inScope.length - 1; index >= 0; index--) enter([node.statements[index]], inScope[index]);
  });
  return found;
}
