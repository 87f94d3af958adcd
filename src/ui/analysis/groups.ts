import { findProfile, type CompilerId } from '../../engine/profiles';

export function groupLetter(index: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + index);
}

export function compilerName(id: CompilerId): string {
  return findProfile(id)?.name ?? id;
}
