// Every object takes a serial number and prints it when it is made and destroyed.
import { code, declaration, join, optional, type Tree } from '../tree';
import type { ClassInfo, Context, Scope } from './context';
import { condition, integer, throwExpression } from './expressions';
import { functionBody } from './functions';
import { specification, statements } from './statements';

interface Member {
  name: string;
  type: ClassInfo;
  /** Absent unless it is an array. */
  length?: number;
}

interface Shape {
  name: string;
  bases: ClassInfo[];
  members: Member[];
}

const emptyScope = (): Scope => ({ depth: 1, variables: [] });

/** Bases among which no class is ambiguous. */
function chooseBases(context: Context): ClassInfo[] {
  const bases: ClassInfo[] = [];
  for (const base of context.random.several(0, 2, () => context.useClass())) {
    const taken = bases.flatMap((other) => [other, ...other.ancestors]);
    const clashes = [base, ...base.ancestors].some((type) => taken.includes(type) && !type.isSharedBase);
    if (!clashes && !bases.includes(base)) bases.push(base);
  }
  return bases;
}

function chooseMember(context: Context): Member {
  const length = context.random.chance(0.25) ? 2 : undefined;
  return { name: context.nextName('m'), type: context.useClass(length), length };
}

function maybeThrow(context: Context, throws: boolean): Tree {
  return throws ? optional(code`if (${condition(context)}) ${throwExpression(context, emptyScope())};\n`) : '';
}

/** `argumentFor` gives the initialiser of a base, or of the named member. */
function constructor(
  context: Context,
  { name, bases, members }: Shape,
  signature: { parameters: string; label: string; throws: boolean },
  argumentFor: (member?: string) => Tree,
): Tree {
  const initialisers = [
    ...bases.map((base) => optional(code`${base.name}(${argumentFor()}), `)),
    ...members
      .filter(({ length }) => !length)
      .map((member) => optional(code`${member.name}(${argumentFor(member.name)}), `)),
  ];
  const extra = context.random.chance(0.15) ? statements(context, emptyScope(), 1, 1) : '';
  const body = code`note("${name}${signature.label}", id);\n${extra}${maybeThrow(context, signature.throws)}`;
  const definition = functionBody(context, emptyScope(), body, code` : ${join(initialisers)}id(++serial)`);
  return code`${name}(${signature.parameters})${specification(context, 0.05)}${definition}\n`;
}

function constructors(context: Context, shape: Shape): Tree {
  const { random } = context;
  const { name } = shape;
  const fromInt = { parameters: 'int', label: '(int)', throws: random.chance(0.3) };
  const copy = { parameters: `const ${name}& other`, label: ' copy', throws: context.sometimes('throwingCopies', 0.4) };
  const move = { parameters: `${name}&& other`, label: ' move', throws: context.sometimes('throwingCopies', 0.2) };
  const fromOther = (member?: string): Tree => (member ? `other.${member}` : 'other');
  const throws = random.chance(0.3);
  return join([
    context.isModern && random.chance(0.2)
      ? code`${name}() : ${name}(0) {\n${maybeThrow(context, throws)}}\n`
      : constructor(context, shape, { parameters: '', label: '()', throws }, () => ''),
    constructor(context, shape, fromInt, () => integer(context, emptyScope(), random.between(0, 1))),
    constructor(context, shape, copy, fromOther),
    context.isModern && random.chance(0.4) ? optional(constructor(context, shape, move, fromOther)) : '',
  ]);
}

function destructor(context: Context, name: string, isVirtual: boolean): Tree {
  const { random } = context;
  const throws = context.sometimes('throwingDestructors', 0.35);
  // All virtual destructors may throw, so that no overrider's specification is looser than its base's.
  const mayThrow = context.isModern && (isVirtual || random.chance(throws ? 0.85 : 0.3));
  const extra = random.chance(0.2) ? statements(context, emptyScope(), 1, 2) : '';
  const body = code`note("~${name}", id);\n${extra}${maybeThrow(context, throws)}`;
  const definition = functionBody(context, { ...emptyScope(), returns: 'void' }, body);
  return code`${isVirtual ? 'virtual ' : ''}~${name}()${mayThrow ? ' noexcept(false)' : ''}${definition}\n`;
}

function allocator(context: Context, name: string): Tree {
  const forms = ['', '[]'].map((form) => {
    const returnsNull = context.random.chance(0.3);
    return code`static void* operator new${form}(std::size_t n)${returnsNull ? ` ${context.nonThrowing}` : ''} {
      ${optional(code`if (${condition(context)}) ${returnsNull ? 'return 0' : 'throw std::bad_alloc()'};`)}
      return obtain("${name} new${form}", n);
    }
    static void operator delete${form}(void* p) { if (p) release("${name} delete${form}", p); }\n`;
  });
  return optional(join(forms));
}

/** The first class has no parts and no failures, so that the others have something to be made of. */
export function defineFirstClass(context: Context): Tree {
  const name = 'Plain';
  const isSharedBase = context.random.chance(0.5);
  context.classes.push({
    name,
    cost: 2,
    ancestors: [],
    isSharedBase,
    hasVirtualDestructor: false,
    hasAllocator: false,
  });
  return declaration(
    name,
    `struct Plain {
      int id;
      Plain(int = 0) : id(note("Plain", ++serial)) {}
      Plain(const Plain&) : id(note("Plain copy", ++serial)) {}
      ~Plain() { note("~Plain", id); }
      int get() const { return id; }
    };\n`,
  );
}

export function defineClass(context: Context): Tree {
  const { random } = context;
  const name = context.nextName('C');
  const [shape, partsCost] = context.measure((): Shape => {
    const isLeaf = random.chance(0.35);
    return {
      name,
      bases: isLeaf ? [] : chooseBases(context),
      members: isLeaf ? [] : random.several(0, 2, () => chooseMember(context)),
    };
  });
  const { bases, members } = shape;
  const hasVirtualDestructor = bases.some((base) => base.hasVirtualDestructor) || random.chance(0.25);
  // A class redeclares inherited allocation functions, which two bases would make ambiguous.
  const hasAllocator = bases.some((base) => base.hasAllocator) || context.sometimes('allocation', 0.35);
  const [special, bodiesCost] = context.measure(() =>
    join([constructors(context, shape), destructor(context, name, hasVirtualDestructor)]),
  );
  context.classes.push({
    name,
    cost: 2 + partsCost + bodiesCost,
    ancestors: bases.flatMap((base) => [base, ...base.ancestors]),
    isSharedBase: random.chance(0.35),
    hasVirtualDestructor,
    hasAllocator,
  });
  const baseList = bases.map((base) => `${base.isSharedBase ? 'virtual ' : ''}${base.name}`).join(', ');
  const fields = members.map((member) =>
    declaration(member.name, `${member.type.name} ${member.name}${member.length ? `[${member.length}]` : ''};\n`),
  );
  return declaration(
    name,
    code`struct ${name}${baseList && optional(` : ${baseList}`)} {
      ${join(fields)}int id;
      ${special}${hasAllocator ? allocator(context, name) : ''}${optional('int get() const { return id; }')}
    };\n`,
  );
}
