import { describeEntry, PROFILES, type CompilerId, type Evidence } from '../../engine/profiles';

export interface Behaviour {
  /** Reads on from a compiler's name. */
  text: string;
  compilers: { id: CompilerId; name: string; evidence: Evidence }[];
}

export interface Differences {
  /** The situation in which compilers differ. */
  title: string;
  /** That of the given compiler comes first, and that compiler first within it. */
  behaviours: Behaviour[];
}

/** What every compiler does about one profile entry. */
export function differencesOf(rule: string, compiler: CompilerId): Differences | undefined {
  const behaviours = new Map<string, Behaviour>();
  let title: string | undefined;
  for (const profile of PROFILES.toSorted((a, b) => Number(b.id === compiler) - Number(a.id === compiler))) {
    const entry = describeEntry(profile, rule);
    if (!entry) return undefined;
    title = entry.title;
    const text = entry.isPhrase ? entry.text : `has ${entry.text}`;
    const behaviour = behaviours.get(text) ?? { text, compilers: [] };
    behaviour.compilers.push({ id: profile.id, name: profile.name, evidence: entry.evidence });
    behaviours.set(text, behaviour);
  }
  return title === undefined ? undefined : { title, behaviours: [...behaviours.values()] };
}
