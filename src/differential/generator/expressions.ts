import { code, join, reducible, type Tree } from '../tree';
import type { ClassInfo, Context, FunctionInfo, ReturnType, Scope } from './context';

const DEFAULT_DEPTH = 2;

/** A condition that holds every so many times it is reached. */
export function condition(context: Context): Tree {
  return reducible(code`due<${context.nextNumber()}>(${context.random.pick([1, 2, 2, 3, 4])})`, 'true', 'false');
}

export function throwExpression(context: Context, scope: Scope): Tree {
  const { random } = context;
  const operand = random.choose<Tree>(
    [3, () => String(context.nextNumber())],
    [1, () => integer(context, scope, 1)],
    [4, () => random.pick(['Error()', 'Failure()'])],
    [2, () => random.pick(["'c'", '"text"', 'Standard()'])],
    [context.has('throwingCopies') && 1, () => 'Fragile()'],
  );
  return code`throw ${reducible(operand, '1')}`;
}

function functionsReturning(context: Context, type: ReturnType): FunctionInfo[] {
  return context.affordable(context.functions).filter(({ returns }) => returns === type);
}

export function call(context: Context, scope: Scope, callee: FunctionInfo, depth = DEFAULT_DEPTH): Tree {
  context.spend(callee.cost);
  const values = callee.parameters.map((type) =>
    type ? object(context, scope, type, depth - 1) : integer(context, scope, depth - 1),
  );
  return code`${callee.name}(${join(values, ', ')})`;
}

export function integer(context: Context, scope: Scope, depth = DEFAULT_DEPTH): Tree {
  const { random } = context;
  if (depth <= 0) return random.chance(0.3) ? reducible(code`say(${context.nextNumber()})`, '0') : '0';
  const operand = (): Tree => integer(context, scope, depth - 1);
  const binary = (write: (left: Tree, right: Tree) => Tree): Tree => {
    const [left, right] = [operand(), operand()];
    return reducible(write(left, right), left, right);
  };
  const callees = functionsReturning(context, 'int');
  const expression = random.choose<Tree>(
    [3, () => integer(context, scope, 0)],
    [4, () => code`${object(context, scope, context.useClass(), depth - 1)}.get()`],
    [callees.length > 0 && 3, () => call(context, scope, random.pick(callees), depth)],
    [1.5, () => binary((left, right) => code`both(${left}, ${right})`)],
    [1, () => binary((left, right) => code`(${left}, ${right})`)],
    [0.7, () => binary((left, right) => code`int(${left} ${random.pick(['&&', '||'])} ${right})`)],
    [0.7, () => binary((left, right) => code`(${condition(context)} ? ${left} : ${right})`)],
    [0.7, () => code`(${condition(context)} ? ${throwExpression(context, scope)} : ${operand()})`],
  );
  return reducible(expression, '0');
}

export function object(context: Context, scope: Scope, type: ClassInfo, depth = DEFAULT_DEPTH): Tree {
  const { random } = context;
  const variables = scope.variables.filter((variable) => variable.type === type);
  const callees = depth > 0 ? functionsReturning(context, type) : [];
  const temporary = (): Tree => code`${type.name}(${integer(context, scope, depth - 1)})`;
  const expression = random.choose<Tree>(
    [1, () => `${type.name}()`],
    [3, temporary],
    [variables.length > 0 && 3, () => random.pick(variables).name],
    [callees.length > 0 && 6, () => call(context, scope, random.pick(callees), depth)],
    [depth > 0 && 0.4, () => code`(${condition(context)} ? ${temporary()} : ${temporary()})`],
  );
  return reducible(expression, `${type.name}()`);
}
