// What new-expressions and delete-expressions do around their allocation functions [expr.new] [expr.delete].
import type { ActionOf, AllocatedAction, ArraySizeAction } from '../codegen/actions';
import type { ObjectSite } from '../codegen/code';
import { destructorOf, type FunctionEntity } from '../semantics/model/entities';
import { arrayOf, classType, innermostElement, type Type } from '../semantics/model/types';
import { readPointer } from './access';
import { getInteger, setInteger } from './arithmetic';
import { invokeHook } from './calls';
import { vtableOf } from './classes';
import { destroy, isUsersClass, objectTask, pushCleanup } from './cleanups';
import { checkDelete } from './delete-checks';
import { amend, liveBlockAt } from './heap';
import { remember } from './list';
import type { Machine } from './machine';
import { noteNull } from './requests';
import { describeAddress } from './whereabouts';

export function computeArraySize(machine: Machine, action: ArraySizeAction): void {
  const { result, length, elementBytes, cookie, least, mayThrow } = action;
  const bits = 8 * machine.profile.layout.pointerSize;
  const { sizeOverflow } = machine.profile.allocation;
  const count = BigInt.asUintN(bits, getInteger(machine, length));
  const bytes = count * BigInt(elementBytes) + BigInt(cookie);
  const largest = (1n << BigInt(sizeOverflow === 'throws' ? bits - 1 : bits)) - 1n;
  // An array of bytes needs no multiplication, so its length is passed on as it is.
  const isUnchecked = sizeOverflow === 'wraps' || (elementBytes === 1 && cookie === 0 && least === 0);
  if (isUnchecked || (count >= least && bytes <= largest)) setInteger(machine, result, BigInt.asUintN(bits, bytes));
  else if (mayThrow) invokeHook(machine, 'bad-array-length');
  else setInteger(machine, result, BigInt.asUintN(bits, -1n));
}

export function checkForNull(machine: Machine, address: number, isChecked: boolean): void {
  if (address !== 0) return;
  noteNull(machine);
  machine.emit('new-null', () => ({ kind: 'new-null', isChecked }), 'allocation.checksNewForNull');
}

/** After the pointer, a usual deallocation function may take the size, the alignment, or both. */
function usualArguments(
  machine: Machine,
  deallocator: FunctionEntity,
  address: number,
  size: number,
  type: Type,
): number[] {
  return deallocator.type.parameters.map(({ kind }, index) =>
    index === 0 ? address : kind === 'enum' ? machine.image.alignOf(type) : size,
  );
}

export function noteAllocated(machine: Machine, action: AllocatedAction): void {
  const { state } = machine;
  const { node, cookie, group } = action;
  const address = machine.get(action.address);
  const size = machine.get(action.first);
  const type = action.length === undefined ? node.allocated : arrayOf(node.allocated, machine.get(action.length));
  const block = node.isInPlace ? undefined : liveBlockAt(state.heap, address);
  if (block?.address === address && block.size === size && !block.contents) {
    const contents = { type, cookie, isArray: action.length !== undefined };
    const isForLibrary = machine.frame.code.isLibrary && !isUsersClass(innermostElement(type));
    amend(state.heap, block, { contents, line: machine.userLine(), isForLibrary });
  } else if (address !== 0 && !machine.frame.code.isLibrary) notePlacement(machine, type, address + cookie);

  const { deallocator } = node;
  if (!deallocator || node.isInPlace) return;
  const placement = (): number[] =>
    Array.from({ length: action.count - 1 }, (_, index) => machine.get(action.first + 1 + index));
  const given =
    node.placement.length > 0
      ? [address, ...placement()]
      : usualArguments(machine, deallocator, address, size, node.allocated);
  pushCleanup(machine, group.level, { kind: 'call', function: deallocator, values: given }, group);
}

function notePlacement(machine: Machine, type: Type, address: number): void {
  const { state } = machine;
  state.placements = remember(state.placements, {
    type,
    address,
    step: machine.steps,
    frame: machine.frameCount,
    line: machine.userLine(),
    isAlive: true,
  });
  machine.emit('placement', (namer) => ({
    kind: 'placement',
    object: namer.object(address, type),
    host: describeAddress(machine, address)?.name ?? 'other storage',
  }));
}

/** The complete object that a pointer to one with a virtual destructor points into. */
function completeObjectAt(machine: Machine, address: number): { address: number; type: Type } {
  const vtable = vtableOf(machine, address);
  return { address: address - vtable.offset, type: classType(vtable.arrangement.entity) };
}

function siteFor(machine: Machine, type: Type): ObjectSite {
  const size = machine.image.sizeOf(type);
  return {
    name: '',
    type,
    role: 'heap',
    line: 0,
    level: 0,
    size,
    stride: machine.image.sizeOf(innermostElement(type)),
    destructor: destructorOf(type),
    ownsStorage: false,
    isVisible: !machine.frame.code.isLibrary,
    isPartial: false,
  };
}

export function destroyExplicitly(machine: Machine, action: ActionOf<'destroy'>): void {
  const { state } = machine;
  const given = machine.get(action.address);
  const { address, type } = action.isVirtual
    ? completeObjectAt(machine, given)
    : { address: given, type: action.site.type };
  const site = action.isVirtual ? siteFor(machine, type) : action.site;
  const ended = { type, address, step: machine.steps, frame: machine.frameCount, line: 0, isAlive: false };
  const afterwards = (later: Machine): void => {
    later.state.placements = remember(later.state.placements, ended);
  };
  destroy(
    machine,
    site,
    address,
    0,
    site.isVisible ? 'explicit' : 'owner',
    machine.pc,
    site.isVisible && state.placements.count > 0 ? { afterwards } : undefined,
  );
}

function callsOperatorForNull({ profile }: Machine, isArray: boolean, type: Type): boolean {
  const rule = isArray ? profile.allocation.arrayDeleteOfNull : profile.allocation.deleteOfNull;
  if (rule === 'non-class') return innermostElement(type).kind !== 'class';
  return rule === 'always' || (rule === 'without-destructor' && !destructorOf(type));
}

/** Leaves the destructors and the deallocation as cleanups, so the storage is freed even if a destructor throws. */
export function beginDelete(machine: Machine, action: ActionOf<'delete'>): void {
  const { image } = machine;
  const { node, level } = action;
  let { type } = action;
  let { deallocator } = node;
  let address = machine.get(action.address);
  const isComplete = type.kind !== 'class' || type.entity.isComplete;
  const deallocate = (start: number, size: number): void =>
    pushCleanup(machine, level, {
      kind: 'call',
      function: deallocator,
      values: usualArguments(machine, deallocator, start, size, type),
    });
  if (address === 0)
    return callsOperatorForNull(machine, node.isArray, type) ? deallocate(0, image.sizeOf(type)) : undefined;
  if (!isComplete) return deallocate(address, 1);

  const cookie = node.isArray ? image.cookieSize(type, node.deleteNeedsSize) : 0;
  checkDelete(machine, address, type, node, cookie);
  if (!node.isArray && destructorOf(type)?.isVirtual) {
    ({ address, type } = completeObjectAt(machine, address));
    if (!node.isGlobal) deallocator = destructorOf(type)?.deallocator ?? deallocator;
  }
  if (cookie > 0) type = innermostElement(type);
  const length = cookie > 0 ? readPointer(machine, address - machine.profile.layout.pointerSize) : 1;
  deallocate(address - cookie, cookie + length * image.sizeOf(type));
  if (destructorOf(type))
    pushCleanup(machine, level, objectTask(siteFor(machine, node.isArray ? arrayOf(type, length) : type), address));
}
