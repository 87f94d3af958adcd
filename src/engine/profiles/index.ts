import { bcc } from './bcc';
import { clang } from './clang';
import { gcc } from './gcc';
import { gcc4 } from './gcc4';
import type { Profile } from './profile';
import { vc6 } from './vc6';
import { vs2013 } from './vs2013';
import { vs2013Mfc } from './vs2013-mfc';
import { vs2022 } from './vs2022';

export type * from './profile';
export { profileMacros } from './macros';
export { describeEntries, describeEntry, type EntryDescription } from './rules';
export { commandLine, dialectOf, featureStandard, nearestStandard, STANDARDS } from './standards';

/** The default comes first. */
export const PROFILES: Profile[] = [gcc, clang, gcc4, vs2013, vs2013Mfc, vs2022, vc6, bcc];

export function findProfile(id: string): Profile | undefined {
  return PROFILES.find((profile) => profile.id === id);
}
