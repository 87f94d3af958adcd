// Statements that allocate. A throw may leak a block, which is well defined.
import { code, optional, type Tree } from '../tree';
import type { Context, Scope } from './context';
import { integer } from './expressions';

function singleObject(context: Context, scope: Scope): Tree {
  const type = context.useClass();
  const views = [type, ...type.ancestors.filter(({ hasVirtualDestructor }) => hasVirtualDestructor)];
  const form = !type.hasAllocator && context.random.chance(0.3) ? '(std::nothrow) ' : '';
  return code`delete static_cast<${context.random.pick(views).name}*>(new ${form}${type.name}(${integer(context, scope)}));`;
}

function array(context: Context, scope: Scope): Tree {
  const length = context.random.between(1, 3);
  const { name } = context.useClass(length);
  const first = context.isModern && context.random.chance(0.3) ? optional(code`{${integer(context, scope)}}`) : '';
  return code`delete[] new ${name}[${length}]${first};`;
}

function placement(context: Context, scope: Scope): Tree {
  const { name } = context.useClass();
  return code`{
    ${name}* placed = ::new (pool) ${name}(${integer(context, scope)});
    placed->~${name}();
    release("pool release", placed);
  }`;
}

export function allocation(context: Context, scope: Scope): Tree {
  const handler = 'std::set_new_handler(onNoMemory);\n';
  const maybeHandler = (): Tree => (context.random.chance(0.6) ? optional(handler) : '');
  return context.random.choose<Tree>(
    [4, () => singleObject(context, scope)],
    [3, () => array(context, scope)],
    [1, () => placement(context, scope)],
    [1, () => code`${maybeHandler()}delete[] new char[tooMuch];`],
    [1, () => code`${maybeHandler()}say(new (std::nothrow) char[tooMuch] == 0);`],
  );
}
