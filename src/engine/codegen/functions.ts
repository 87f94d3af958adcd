// Compiles one whole function, on its first call.
import {
  type Base,
  bodyOf,
  type ClassEntity,
  destructorOf,
  type Field,
  type FunctionEntity,
  type Variable,
} from '../semantics/model/entities';
import type { FunctionBody, MemberInitializer } from '../semantics/model/statements';
import { classType } from '../semantics/model/types';
import type { ActionOf, Group } from './actions';
import { parameterRegisters, returnsInMemory, takesContext } from './calls';
import type { Code, Home } from './code';
import { Emitter, memoryAt, type Place } from './emitter';
import { compileTry } from './handlers';
import type { Image } from './image';
import { elidedVariables } from './named-returns';
import { initialize, initializeAs, isField, partSite, typeOfPart } from './objects';
import { Op, Order } from './opcodes';
import { fieldPlace } from './places';
import { flowOffEnd } from './returns';
import { write } from './scalars';
import { compileBoot, compileInitializer, compileIntrinsic } from './startup';
import { announce, compileContents, resolveGotos } from './statements';
import { declare, livesInRegister } from './variables';

export function compileCode(image: Image, code: Code): void {
  const { source } = code;
  const line =
    source.kind === 'boot' ? 0 : source.kind === 'function' ? source.function.at.line : source.variable.at.line;
  const emitter = new Emitter(image, code, line);
  if (source.kind === 'function') compileFunction(emitter, source.function);
  else {
    emitter.frameRegister = emitter.take();
    if (source.kind === 'boot') compileBoot(emitter);
    else compileInitializer(emitter, source.variable, source.isConstant);
    emitter.emit(Op.return);
  }
  resolveGotos(emitter);
  emitter.finish();
}

function compileFunction(emitter: Emitter, entity: FunctionEntity): void {
  const { form, type } = entity;
  const body = bodyOf(entity);
  if (form !== 'free') emitter.thisRegister = emitter.take();
  if (returnsInMemory(type)) emitter.resultRegister = emitter.take();
  if (takesContext(emitter, entity)) emitter.contextRegister = emitter.take();
  emitter.localBytes = emitter.top * emitter.profile.layout.pointerSize;
  const first = (emitter.code.firstParameter = emitter.take(parameterRegisters(type)));
  emitter.frameRegister = emitter.take();
  if (!body) return compileIntrinsic(emitter, entity);

  emitter.escapes.addBody(body);
  if (entity.callsAlloca) emitter.link.hasCleanups = true;
  if (returnsInMemory(type))
    for (const variable of elidedVariables(body, emitter.profile)) emitter.elided.set(variable, undefined);
  receiveParameters(emitter, body.parameters, first);
  const { hook } = emitter.code;
  if (hook) emitter.act({ kind: 'enter-hook', hook });
  // A destructor's start is told by the `destroy` event.
  if (emitter.code.visibility === 'user' && form !== 'destructor') emitter.step('call');
  // The machine itself loops over an array's destructors, and an empty one would never let it pause.
  if (form === 'destructor') emitter.emit(Op.tick);

  const compileBody = (): void => {
    const { selfClass } = emitter.code;
    if (selfClass && form === 'constructor') buildParts(emitter, entity, selfClass, body);
    else if (selfClass) enrolParts(emitter, selfClass);
    compileContents(emitter, body.block);
    flowOffEnd(emitter);
  };
  if (body.handlers.length === 0) return compileBody();
  compileTry(emitter, body.handlers, compileBody, emitter.code.selfClass !== undefined);
  emitter.parts = undefined;
  flowOffEnd(emitter);
}

function receiveParameters(emitter: Emitter, parameters: Variable[], first: number): void {
  const owned: ActionOf<'complete-object'>[] = [];
  const functionLink = emitter.link;
  parameters.forEach((variable, index) => {
    const register = first + index;
    const { type } = variable;
    if (type.kind !== 'class' && !livesInRegister(emitter, variable)) {
      return declare(emitter, variable, (place) => write(emitter, place, type, register));
    }
    const home: Home = type.kind === 'class' ? memoryAt(register) : { kind: 'register', register, mayBeUnset: false };
    const isOwned = emitter.profile.language.parametersDestroyedBy === 'callee' && destructorOf(type) !== undefined;
    const site = isOwned ? emitter.site(type, 'parameter', variable.name, { level: functionLink.level }) : undefined;
    if (site) owned.push({ kind: 'complete-object', site, address: register });
    emitter.localBytes += type.kind === 'class' ? emitter.profile.layout.pointerSize : emitter.image.sizeOf(type);
    emitter.homes.set(variable, home);
    emitter.pushLink({ kind: 'variable', variable, home, site });
  });
  // The callee destroys them from left to right.
  for (const action of owned.reverse()) emitter.act(action);
  functionLink.hasCleanups ||= owned.length > 0;
}

/** [class.base.init] */
function buildParts(
  emitter: Emitter,
  entity: FunctionEntity,
  owner: ClassEntity,
  { initializers }: FunctionBody,
): void {
  const { image } = emitter;
  const parts: Group = { level: emitter.pushLink().level };
  const setVtables = (): void => {
    if (image.hasVtable(owner)) emitter.act({ kind: 'set-vtables', entity: owner });
  };
  const build = (initializer: MemberInitializer): void => {
    const mark = emitter.top;
    const { at, value } = initializer;
    emitter.locate(at);
    const isWritten = at.line !== entity.at.line || at.column !== entity.at.column;
    const skip = emitter.newTarget();
    if (initializer.kind === 'base' && initializer.base.isVirtual && emitter.contextRegister !== undefined) {
      emitter.jump(skip, Op.jumpIfInteger, emitter.contextRegister, 0, Order.different);
    }
    if (isWritten && value.kind !== 'uninitialized' && at.file === emitter.code.file) announce(emitter);
    buildPart(emitter, owner, initializer, parts);
    emitter.bind(skip);
    emitter.top = mark;
  };

  // A base's initialiser can already reach a virtual base through `this`.
  if (emitter.contextRegister !== undefined) setVtables();
  initializers.filter(({ kind }) => kind !== 'field').forEach(build);
  if (initializers[0]?.kind !== 'delegate') setVtables();
  initializers.filter(({ kind }) => kind === 'field').forEach(build);
  emitter.parts = parts;
}

function buildPart(emitter: Emitter, owner: ClassEntity, initializer: MemberInitializer, group: Group): void {
  const { image } = emitter;
  const self = memoryAt(emitter.thisRegister);
  if (initializer.kind === 'delegate') {
    const context = emitter.contextRegister;
    emitter.fullExpression(() => initialize(emitter, initializer.value, self, { context, isBase: true }));
    const site = emitter.site(classType(owner), 'base', '', { level: group.level });
    if (site.destructor) emitter.act({ kind: 'complete-object', site, address: self.base, group, context });
    return;
  }
  let place: Place = self;
  let part: Base | Field;
  let context: number | undefined;
  if (initializer.kind === 'base') {
    part = initializer.base;
    const offset = image.partOffset(owner, part);
    place = emitter.displaced(self, offset);
    if (image.hasVirtualBases(part.entity)) {
      context = emitter.take();
      emitter.act({ kind: 'base-context', result: context, owner, base: part });
    }
  } else {
    part = initializer.path[initializer.path.length - 1];
    for (const field of initializer.path) if (place.kind === 'memory') place = fieldPlace(emitter, place, field);
  }
  const type = typeOfPart(part);
  const target = place;
  const field = isField(part) ? part : undefined;
  emitter.fullExpression(() =>
    initializeAs(emitter, type, initializer.value, target, { context, isBase: !field, field }),
  );
  if (target.kind !== 'memory') return;
  if (destructorOf(type)) {
    emitter.act({
      kind: 'complete-object',
      site: partSite(emitter, part, group.level),
      address: emitter.addressOf(target),
      group,
      context,
    });
  }
  if (emitter.isVisible) emitter.pushLink({ kind: 'part', part, offset: target.offset });
}

/** A destructor's members and bases are cleanups from its start, so they also die if its body throws [class.dtor]. */
function enrolParts(emitter: Emitter, owner: ClassEntity): void {
  const { image } = emitter;
  if (image.hasVtable(owner)) emitter.act({ kind: 'set-vtables', entity: owner });
  const link = emitter.pushLink();
  const isVariant = (part: Base | Field): boolean =>
    isField(part) && (owner.tag === 'union' || (part.name === '' && !owner.isClosure && isUnion(part.type)));
  const parts = image
    .partsOf(owner)
    .filter((part) => destructorOf(typeOfPart(part)) && !isVariant(part))
    .map((part) => ({ part, site: partSite(emitter, part, link.level), offset: image.partOffset(owner, part) }));
  if (parts.length === 0) return;
  link.hasCleanups = true;
  emitter.act({ kind: 'enrol-parts', entity: owner, parts });
  if (emitter.isVisible) for (const { part, offset } of parts) emitter.pushLink({ kind: 'part', part, offset });
}

const isUnion = (type: Field['type']): boolean => type.kind === 'class' && type.entity.tag === 'union';
