import { Droplet, X, ZapOff } from 'lucide-react';
import { use, type ReactElement } from 'react';
import type { BlockView, ObjectView } from '../../../engine';
import { formatBytes } from '../format';
import { Badge } from '../parts/Badge';
import { Name } from '../parts/Name';
import parts from '../parts/parts.module.css';
import { SceneContext, useLineHover } from '../scene';
import { isInPieces, ObjectList } from '../stack/ObjectBox';
import styles from './heap.module.css';

/** A big array's first few elements say nothing. An object's members, and anything with a life to follow, do. */
function contentsOf(object: ObjectView | undefined): ObjectView[] {
  if (!object) return [];
  if (isInPieces(object.life)) return [object];
  return object.parts.filter((part) => part.role !== 'element' || part.hasDestructor);
}

function holds(object: ObjectView | undefined, id: string): boolean {
  return object !== undefined && (object.id === id || object.parts.some((part) => holds(part, id)));
}

/** An owner that is itself on the heap is named by its block: `#3.next`. */
function ownerNames({ owners }: BlockView, blocks: Map<string, BlockView>): string[] {
  return owners.map(({ id, name }) => {
    const host = [...blocks.values()].find(({ object }) => holds(object, id));
    return host ? `#${host.attempt}${/^\w/.test(name) ? '.' : ''}${name}` : name.replace(/^(the|a) /, '');
  });
}

interface BlockRowProps {
  block: BlockView;
  isSubject: boolean;
  onFail?: (attempt: number) => void;
}

export function BlockRow({ block, isSubject, onFail }: BlockRowProps): ReactElement {
  const { attempt, state, object } = block;
  const owners = ownerNames(block, use(SceneContext).blocks);
  const type = block.type || (block.by === 'library' ? 'library storage' : 'raw storage');
  const contents = state === 'freed' ? [] : contentsOf(object);
  const value = object && object.parts.length === 0 && object.value !== '?' ? object.value : '';
  return (
    <li
      className={styles.row}
      aria-label={`Block #${attempt}, ${type}: ${state}`}
      data-tone={state === 'leaked' ? 'bad' : state === 'freed' ? 'plain' : 'accent'}
      data-state={state}
      data-subject={isSubject}
      {...useLineHover(block.line)}
    >
      <span className={styles.owner} data-owned={owners.length > 0 && state === 'live'}>
        {state === 'leaked' && (
          <Badge tone="bad" icon={Droplet} isSolid>
            leaked
          </Badge>
        )}
        {state === 'freed' && (
          <Badge tone="plain" icon={X} isSolid>
            freed
          </Badge>
        )}
        {state === 'live' && owners.length > 0 && (
          <code title={owners.join(', ')}>
            <Name>{owners[0]}</Name>
            {owners.length > 1 && ` +${owners.length - 1}`}
          </code>
        )}
      </span>
      <div className={styles.block}>
        <div className={styles.blockHead}>
          <b>#{attempt}</b>
          <code title={`${type} ${value}`}>
            {(block.type !== '' || block.by !== 'library') && <Name>{type}</Name>} {value}
          </code>
          <span>{formatBytes(block.size)}</span>
        </div>
        <ObjectList objects={contents} within={contents[0] === object ? undefined : object?.life} />
      </div>
      {onFail && (
        <button
          type="button"
          className={`${parts.button} ${styles.fail}`}
          aria-label={`Make allocation ${attempt} fail`}
          title={`Run again, and make allocation ${attempt} fail`}
          onClick={() => onFail(attempt)}
        >
          <ZapOff aria-hidden />
        </button>
      )}
    </li>
  );
}
