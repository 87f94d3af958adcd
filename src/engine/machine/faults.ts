// Explains a bad use of memory, and ends the run.
import { contains } from '../codegen/address-space';
import type { Variable } from '../semantics/model/entities';
import { isInLibrary } from '../syntax/diagnostic';
import type { Finding } from '../trace/result';
import { getInteger } from './arithmetic';
import { crash, report, stop } from './endings';
import { caughtException } from './exceptions';
import { freedBlockAt } from './heap';
import { findRecent } from './list';
import type { Machine } from './machine';
import { Shadow } from './pages';
import { readUnset } from './unset-values';
import { describeAddress, siteName } from './whereabouts';

const NEAR = 256;
const NULL_REACH_BELOW = 4096;

export const bytesText = (count: number): string => (count === 1 ? '1 byte' : `${count} bytes`);

/** A throw may have skipped the assignment. */
function skippingThrow(machine: Machine): { line: number; message: string }[] {
  const line = caughtException(machine)?.line;
  return line ? [{ line, message: 'the exception being handled was thrown here' }] : [];
}

export function unsetVariable(machine: Machine, { name, at }: Variable): void {
  const related = isInLibrary(at) ? [] : [{ line: at.line, message: 'declared here, without a value' }];
  readUnset(machine, `${name} is read before it has been given a value.`, [...related, ...skippingThrow(machine)]);
}

function explainUnset(machine: Machine, address: number): [message: string, related: Finding['related']] {
  const place = describeAddress(machine, address);
  const where = place ? ` at byte ${address - place.address} of ${place.name}` : '';
  return [`This reads a value${where} that was never set.`, [...(place?.related ?? []), ...skippingThrow(machine)]];
}

export const unsetMemory = (machine: Machine, address: number): void =>
  readUnset(machine, ...explainUnset(machine, address));

export function indexOutOfBounds(machine: Machine, index: number, length: number): never {
  return stop(
    machine,
    'out-of-bounds',
    `Index ${BigInt.asIntN(64, getInteger(machine, index))} is outside an array of ${length} elements.`,
  );
}

export function badAccess(machine: Machine, address: number, isWrite: boolean): never {
  const verb = isWrite ? 'writes' : 'reads';
  if (address > -NULL_REACH_BELOW && address < machine.image.space.functions.start) {
    report(machine, 'null-dereference', `This ${verb} through a null pointer.`);
    return crash(machine, 'segfault');
  }
  switch (machine.memory.shadowAt(address)) {
    case Shadow.uninitialized:
      return stop(machine, 'uninitialized-read', ...explainUnset(machine, address));
    case Shadow.constant:
      report(machine, 'out-of-bounds', 'This writes to a string literal or other read-only data.');
      return crash(machine, 'segfault');
    case Shadow.freed: {
      const block = freedBlockAt(machine.state.heap, address);
      const related = block
        ? [
            { line: block.line, message: 'allocated here' },
            { line: block.freedLine ?? 0, message: 'freed here' },
          ]
        : [];
      return stop(machine, 'use-after-free', `This ${verb} a block that has been freed.`, related);
    }
    case Shadow.dead:
      return dangling(machine, address, verb);
    default:
      return outOfBounds(machine, address, verb);
  }
}

function dangling(machine: Machine, address: number, verb: string): never {
  const { state, image } = machine;
  if (contains(image.space.scratch, address)) {
    const block = freedBlockAt(state.scratch, address);
    const related = block
      ? [
          { line: block.line, message: 'made here' },
          { line: block.freedLine ?? 0, message: 'its life ended here' },
        ]
      : [];
    return stop(machine, 'dangling', `This ${verb} an exception object or an array whose life has ended.`, related);
  }
  const death = findRecent(state.deaths, (each) => address >= each.address && address < each.address + each.site.size);
  const related = death
    ? [
        { line: death.site.line, message: death.site.name ? 'declared here' : 'made here' },
        { line: death.line, message: 'its life ended here' },
      ]
    : [];
  return stop(
    machine,
    'dangling',
    `This ${verb} ${death ? siteName(death.site) : 'a local variable'}, whose life has ended.`,
    related,
  );
}

function outOfBounds(machine: Machine, address: number, verb: string): never {
  const place = describeAddress(machine, address, NEAR);
  if (!place)
    return stop(machine, 'out-of-bounds', `This ${verb} address 0x${address.toString(16)}, where there is no object.`);
  const where = address < place.address ? 'before the start' : 'past the end';
  return stop(
    machine,
    'out-of-bounds',
    `This ${verb} ${where} of ${place.name}, which has ${bytesText(place.size)}.`,
    place.related,
  );
}
