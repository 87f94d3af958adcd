import { code, declaration, join, reducible, type Tree } from '../tree';
import { nested, type ClassInfo, type Context, type ReturnType, type Scope } from './context';
import { handlers, returnStatement, specification, statements } from './statements';

/** A function's braces, which are now and then a function-try-block. `scope` is that of its handlers. */
export function functionBody(context: Context, scope: Scope, body: Tree, initialisers: Tree = ''): Tree {
  const plain = code`${initialisers} {\n${body}}`;
  if (!context.sometimes('functionTryBlocks', 0.25)) return plain;
  const mustReturn = scope.returns !== undefined && scope.returns !== 'void';
  return reducible(code` try${plain}${handlers(context, scope, 0.5, mustReturn)}`, plain);
}

/** Declares a local of the returned class, to give the named return value optimisation its chance. */
function candidateResult(context: Context, scope: Scope, type: ClassInfo): Tree {
  const name = context.nextName('result');
  scope.variables.push({ name, type });
  return declaration(name, `${type.name} ${name};\n`);
}

export function defineFunction(context: Context): Tree {
  const { random } = context;
  const name = context.nextName('f');
  const returns = random.choose<ReturnType>([1, () => 'void'], [1, () => 'int'], [1.5, () => context.useClass()]);
  const parameters = random.several(0, 2, () => (random.chance(0.7) ? context.useClass() : undefined));
  const scope: Scope = { depth: 3, variables: [], returns };
  const declared = parameters.map((type) => {
    if (!type) return 'int';
    const parameter = context.nextName('p');
    scope.variables.push({ name: parameter, type });
    return random.chance(0.75) ? `${type.name} ${parameter}` : `const ${type.name}& ${parameter}`;
  });
  const [body, cost] = context.measure(() => {
    const inside = nested(scope);
    const parts = [
      statements(context, inside, 0, 2),
      typeof returns !== 'string' && random.chance(0.5) ? candidateResult(context, inside, returns) : '',
      statements(context, inside, 1, 2),
      returns === 'void' ? '' : code`${returnStatement(context, inside)}\n`,
    ];
    return functionBody(context, nested(scope), join(parts));
  });
  context.functions.push({ name, cost, parameters, returns });
  const returned = typeof returns === 'string' ? returns : returns.name;
  return declaration(name, code`${returned} ${name}(${declared.join(', ')})${specification(context)}${body}\n`);
}
