// A profile is another profile with some entries changed. Each change stands beside its evidence.
import type { Entries, EntryPath, EntryValue, Evidence, Grade, Identity, Profile, Section } from './profile';

export type Changes = { [S in Section]?: Partial<Entries[S]> };
export type Fact = [grade: Grade, source: string, changes: Changes];

const SECTIONS: Section[] = ['layout', 'language', 'exceptions', 'allocation', 'library', 'platform', 'messages'];

export function entriesOf(changes: Changes): [EntryPath, EntryValue][] {
  return SECTIONS.flatMap((section) =>
    Object.entries<EntryValue>(changes[section] ?? {}).map(([name, value]): [EntryPath, EntryValue] => [
      `${section}.${name}` as EntryPath,
      value,
    ]),
  );
}

/** The same evidence for every entry. */
export function graded(entries: Changes, evidence: Evidence): Record<string, Evidence> {
  return Object.fromEntries(entriesOf(entries).map(([path]) => [path, evidence]));
}

/** Evidence for one compiler is none for another, so by default what `facts` leaves out counts as inferred. */
export function derive(
  base: Profile,
  identity: Identity,
  facts: Fact[],
  inherited = graded(base, { grade: 'inferred', source: `assumed to be as in ${base.name}` }),
): Profile {
  const profile: Profile = { ...base, ...identity, evidence: { ...inherited } };
  for (const [grade, source, changes] of facts) {
    for (const section of SECTIONS) Object.assign(profile, { [section]: { ...profile[section], ...changes[section] } });
    Object.assign(profile.evidence, graded(changes, { grade, source }));
  }
  return profile;
}

/** Entries that keep their value but have evidence of their own. */
export function only<T, Name extends keyof T>(section: T, names: Name[]): Pick<T, Name> {
  return Object.fromEntries(names.map((name) => [name, section[name]])) as Pick<T, Name>;
}
