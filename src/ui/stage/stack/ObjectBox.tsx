import {
  Ban,
  Check,
  CircleDashed,
  CircleSlash,
  Flame,
  Hammer,
  MoveRight,
  Unlink,
  X,
  type LucideIcon,
} from 'lucide-react';
import { use, type ReactElement } from 'react';
import type { Life, ObjectRole, ObjectView } from '../../../engine';
import { formatNumber } from '../format';
import { Badge } from '../parts/Badge';
import { Name } from '../parts/Name';
import { SceneContext, subjectOf, useLineHover } from '../scene';
import { LIFE_WORDS, type Tone } from '../vocabulary';
import styles from './object.module.css';

const LIFE_LOOKS: Record<Life, { tone: Tone; icon: LucideIcon }> = {
  unbuilt: { tone: 'plain', icon: CircleDashed },
  building: { tone: 'accent', icon: Hammer },
  alive: { tone: 'good', icon: Check },
  destroying: { tone: 'warn', icon: Flame },
  destroyed: { tone: 'plain', icon: X },
  abandoned: { tone: 'bad', icon: Ban },
  failed: { tone: 'thrown', icon: CircleSlash },
};

const ROLE_TAGS: Partial<Record<ObjectRole, string>> = { base: 'base', temporary: 'temporary', result: 'result' };

const MOST_ARROWS = 3;

/** The parts of such an object each have a life of their own. */
export const isInPieces = (life: Life | undefined): boolean =>
  life === 'building' || life === 'destroying' || life === 'failed';

function isChanging(object: ObjectView): boolean {
  return isInPieces(object.life) || object.parts.some(isChanging);
}

interface ObjectBoxProps {
  object: ObjectView;
  /** The life of the object that this one is a part of. A part repeats it only while the whole is changing. */
  within?: Life;
  /** Stands in for the object's own name, as `*this` does. */
  alias?: string;
}

export function ObjectBox({ object, within, alias }: ObjectBoxProps): ReactElement {
  const { event } = use(SceneContext);
  const { life, parts, omittedParts, hasDestructor } = object;
  const { tone, icon } = LIFE_LOOKS[life];
  const isSubject = subjectOf(event) === object.id;
  const isBusy = isChanging(object);
  const inBusyWhole = isInPieces(within);
  const hasLife = hasDestructor || isBusy || isSubject;
  const showsLife = hasLife ? life !== within || inBusyWhole : life === 'unbuilt' && inBusyWhole;
  const name = alias ?? (object.role === 'base' ? '' : object.name);
  const showsType = within === undefined || name === '' || (hasLife && showsLife);
  const declarator = showsType && name ? object.declarator : undefined;
  const tag = alias ? undefined : ROLE_TAGS[object.role];
  return (
    <li
      className={styles.object}
      aria-label={`${[object.type, name].filter(Boolean).join(' ')}: ${LIFE_WORDS[life]}`}
      title={object.address ? `${object.type} at 0x${object.address.toString(16)}` : object.type}
      data-tone={hasLife ? tone : 'plain'}
      data-life={life}
      data-row={hasLife && (within === undefined || inBusyWhole || isBusy)}
      data-busy={isBusy}
      data-inline={parts.length === 1 && parts[0].parts.length === 0}
      data-subject={isSubject}
      {...useLineHover(object.line)}
    >
      <div className={styles.label}>
        {tag && <span className={styles.tag}>{tag}</span>}
        <code className={styles.declaration}>
          {showsType && (
            <span className={name ? styles.type : styles.name}>
              <Name>{declarator?.before ?? `${object.type} `}</Name>
            </span>
          )}
          <span className={styles.name}>{name}</span>
          {declarator && <span className={styles.type}>{declarator.after}</span>}
        </code>
        {life !== 'unbuilt' && <Value object={object} />}
      </div>
      {showsLife && (
        <span className={styles.life}>
          <Badge
            key={life}
            tone={tone}
            icon={icon}
            isSolid={life === 'destroying' || life === 'abandoned' || (life === 'failed' && !within)}
          >
            {LIFE_WORDS[life]}
          </Badge>
        </span>
      )}
      {parts.length > 0 && (
        <ul className={styles.parts}>
          {parts.map((part) => (
            <ObjectBox key={part.id} object={part} within={life} />
          ))}
          {omittedParts > 0 && <li className={styles.tag}>+{formatNumber(omittedParts)} more</li>}
        </ul>
      )}
    </li>
  );
}

/** A pointer is shown by what it points to, where that is in the picture. */
function Value({ object }: { object: ObjectView }): ReactElement {
  const { blocks, objects } = use(SceneContext);
  const arrows = object.pointsTo.flatMap(({ id, owns, dangling }) => {
    const block = blocks.get(id);
    const target = block ? `#${block.attempt}` : objects.get(id)?.name;
    return dangling || target ? [{ id, owns, dangling, target: dangling ? 'dangling' : target }] : [];
  });
  const isAddress =
    /^(0x[\da-f]+|&\w+)$/i.test(object.value) || (object.type.endsWith('&') && object.value.startsWith('{'));
  return (
    <>
      {object.value !== '' && !(isAddress && arrows.length > 0) && <code className={styles.value}>{object.value}</code>}
      {arrows.slice(0, MOST_ARROWS).map(({ id, owns, dangling, target }) => (
        <span key={id} className={styles.pointer} data-tone={dangling ? 'bad' : 'accent'}>
          {dangling ? <Unlink aria-hidden /> : <MoveRight role="img" aria-label="points to" />}
          {owns && !dangling && 'owns '}
          {target}
        </span>
      ))}
    </>
  );
}

export function ObjectList({ objects, within }: { objects: ObjectView[]; within?: Life }): ReactElement | null {
  if (objects.length === 0) return null;
  return (
    <ul className={styles.list}>
      {objects.map((object) => (
        <ObjectBox key={object.id} object={object} within={within} />
      ))}
    </ul>
  );
}
