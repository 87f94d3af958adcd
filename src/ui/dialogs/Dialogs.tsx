import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ComponentType, ReactNode } from 'react';
import { showDialog, type DialogName } from '../state/store';
import { CommandDialog } from './CommandDialog';
import styles from './dialogs.module.css';
import { DraftsDialog } from './DraftsDialog';
import { HelpDialog } from './HelpDialog';
import { LimitsDialog } from './LimitsDialog';
import { NotesDialog } from './NotesDialog';
import { QrDialog } from './QrDialog';
import { ShareDialog } from './ShareDialog';
import { StepNoteDialog } from './StepNoteDialog';

const DIALOGS: Record<DialogName, [title: string, body: ComponentType]> = {
  share: ['Share', ShareDialog],
  qr: ['Scan to open this step', QrDialog],
  notes: ['Title, notes and question', NotesDialog],
  stepNote: ['Note on this step', StepNoteDialog],
  drafts: ['Drafts', DraftsDialog],
  limits: ['Heap and limits', LimitsDialog],
  command: ['Run it on the real compiler', CommandDialog],
  help: ['Keyboard', HelpDialog],
};

export default function Dialogs({ name }: { name: DialogName }): ReactNode {
  const [title, Body] = DIALOGS[name];
  return (
    <Dialog.Root key={name} open onOpenChange={() => showDialog(undefined)}>
      <Dialog.Portal>
        <Dialog.Overlay className={styles.overlay} />
        <Dialog.Content className={`card ${styles.dialog}`} data-name={name} aria-describedby={undefined}>
          <Dialog.Title className={styles.title}>{title}</Dialog.Title>
          <Body />
          <Dialog.Close className={`button quiet ${styles.close}`} aria-label="Close">
            <X />
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
