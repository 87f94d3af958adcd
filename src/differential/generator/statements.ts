import { code, declaration, join, optional, reducible, type Tree } from '../tree';
import { allocation } from './allocation';
import { nested, type Context, type Scope } from './context';
import { call, condition, integer, object, throwExpression } from './expressions';

/** Each handler's declaration, and an int that shows what it caught. */
const HANDLERS = [
  ['int n', 'n'],
  ['int n', 'n'],
  ['char c', 'c'],
  ['const char* text', '*text'],
  ['Error& e', 'e.id'],
  ['const Error& e', 'e.kind()'],
  ['Error e', 'e.kind()'],
  ['Failure& e', 'e.id'],
  ['Fragile e', 'e.id'],
  ['std::bad_alloc&', '0'],
  ['const std::exception& e', '*e.what()'],
] as const;

export function statements(context: Context, scope: Scope, least: number, most: number): Tree {
  return join(context.random.several(least, most, () => code`${statement(context, scope)}\n`));
}

function statement(context: Context, scope: Scope): Tree {
  context.spend(1);
  return context.random.choose<Tree>(
    [5, () => variable(context, scope)],
    [8, () => optional(simpleStatement(context, scope))],
    [scope.depth > 0 && 4, () => compoundStatement(context, scope)],
  );
}

function variable(context: Context, scope: Scope): Tree {
  const { random } = context;
  const name = context.nextName('v');
  const type = context.useClass();
  const value = (): Tree => object(context, scope, type);
  const named = (text: Tree): Tree => {
    scope.variables.push({ name, type });
    return text;
  };
  const aggregate = (): Tree => {
    const second = context.useClass();
    return code`Pair<${type.name}, ${second.name}> ${name} = {${value()}, ${object(context, scope, second)}};`;
  };
  const array = (): Tree => {
    context.spend(2 * type.cost);
    const elements = random.chance(0.5) ? optional(code` = {${join(random.several(1, 2, value), ', ')}}`) : '';
    return code`${type.name} ${name}[${random.between(2, 3)}]${elements};`;
  };
  const text = random.choose<Tree>(
    [3, () => named(`${type.name} ${name};`)],
    [3, () => named(code`${type.name} ${name}(${integer(context, scope)});`)],
    [3, () => named(code`${type.name} ${name} = ${value()};`)],
    [1, () => named(code`const ${type.name}& ${name} = ${value()};`)],
    [1.5, array],
    [1, aggregate],
  );
  return declaration(name, text);
}

function simpleStatement(context: Context, scope: Scope): Tree {
  const { random } = context;
  const callees = context.affordable(context.functions);
  const guarded = (action: Tree): Tree => code`if (${condition(context)}) ${action}`;
  const usesPointers = context.isModern && context.has('exceptionPointers');
  return random.choose<Tree>(
    [2, () => code`say(${integer(context, scope)});`],
    [0.7, () => 'status();'],
    [callees.length > 0 && 6, () => code`${call(context, scope, random.pick(callees))};`],
    [3, () => guarded(code`${throwExpression(context, scope)};`)],
    // Only in a handler: the real runtimes cannot have one exception object in flight twice.
    [scope.inHandler === true && 4, () => guarded('throw;')],
    [scope.inLoop === true && 2, () => guarded(random.pick(['break;', 'continue;']))],
    [scope.returns !== undefined && 0.8, () => guarded(returnStatement(context, scope))],
    [context.has('allocation') && 3, () => allocation(context, scope)],
    // Reaching a static local after its destruction is undefined.
    [context.has('statics') && 1, () => staticLocal(context, scope)],
    [usesPointers && scope.inHandler === true && 5, () => 'saved = std::current_exception();'],
    [usesPointers && 1, () => 'if (saved) std::rethrow_exception(saved);'],
    [usesPointers && 0.4, () => 'saved = nullptr;'],
    [context.has('earlyEndings') && 0.1, () => guarded(random.pick(['leave(5);', 'std::terminate();']))],
  );
}

function staticLocal(context: Context, scope: Scope): Tree {
  return code`if (!exiting) { static ${context.useClass().name} once(${integer(context, scope)}); }`;
}

export function returnStatement(context: Context, scope: Scope): Tree {
  const { returns } = scope;
  if (returns === undefined || returns === 'void') return 'return;';
  return code`return ${returns === 'int' ? integer(context, scope) : object(context, scope, returns)};`;
}

function compoundStatement(context: Context, scope: Scope): Tree {
  const around = (changes: Partial<Scope>, write: (body: Tree) => Tree): Tree => {
    const [body, cost] = context.measure(() => statements(context, nested(scope, changes), 1, 3));
    if (changes.inLoop) context.spend(cost);
    return reducible(write(body), '', code`{\n${body}}`);
  };
  const lambda = (): Tree => {
    const captured = scope.variables.slice(-1);
    const inside = { variables: [...captured], returns: undefined, inLoop: false };
    return around(inside, (body) => code`[${captured[0]?.name ?? ''}]()${specification(context)} {\n${body}}();`);
  };
  return context.random.choose<Tree>(
    [5, () => around({}, (body) => code`try {\n${body}}${handlers(context, scope, 0.4)}`)],
    [1, () => around({}, (body) => code`if (${condition(context)}) {\n${body}}`)],
    [1, () => around({ inLoop: true }, (body) => code`for (int i = 0; i < 2; ++i) {\n${body}}`)],
    [context.isModern && 0.7, lambda],
  );
}

/** A handler sequence. With `mustReturn`, control never flows off the end of a handler. */
export function handlers(context: Context, scope: Scope, catchAllChance: number, mustReturn = false): Tree {
  const { random } = context;
  const handler = (caught: string, shown: string): Tree => {
    const inside = nested(scope, { inHandler: true });
    const report = optional(code`note("handler ${context.nextNumber()}", ${shown});\n`);
    const body = statements(context, inside, 0, 2);
    return code` catch (${caught}) {\n${report}${body}${mustReturn ? returnStatement(context, inside) : ''}\n}`;
  };
  const catchesAll = random.chance(catchAllChance);
  const typed = new Set(random.several(catchesAll ? 0 : 1, 2, () => random.pick(HANDLERS)));
  const all = [...typed].map(([caught, shown]) => handler(caught, shown));
  if (catchesAll) all.push(handler('...', '0'));
  return join(all.map((tree, index) => (index < all.length - 1 ? optional(tree) : tree)));
}

/** An exception specification with its leading space, or nothing. */
export function specification(context: Context, probability = 0.3): Tree {
  if (!context.sometimes('barriers', probability)) return '';
  const { random } = context;
  const lists = ['', 'int', 'int, Error', 'Failure, char', 'int, std::bad_exception', 'Error, std::exception'];
  return optional(
    random.choose(
      [context.isModern && 2, () => ' noexcept'],
      [context.year < 2020 && 0.3, () => ' throw()'],
      [context.hasDynamicSpecifications && 3, () => ` throw(${random.pick(lists)})`],
    ),
  );
}
