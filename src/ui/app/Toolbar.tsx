import { FileCode, GraduationCap, Presentation, Share2, SunMoon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ACTIONS } from '../actions';
import { ActionButton } from '../controls/ActionButton';
import { Menu, MenuAction, MenuGroup, MenuItem } from '../controls/Menu';
import { useIsNarrow } from '../controls/use-media';
import { openLesson } from '../state/opening';
import { setTheme, usePreferences, type Theme } from '../state/preferences';
import { useStore } from '../state/store';
import { Settings } from './Settings';
import styles from './Toolbar.module.css';

const THEMES: [Theme | undefined, string][] = [
  [undefined, 'As the system'],
  ['light', 'Light'],
  ['dark', 'Dark'],
  ['contrast', 'High contrast'],
];

export function Toolbar(): ReactNode {
  // On a phone the settings scroll away with the panels.
  const isNarrow = useIsNarrow();
  const title = useStore((state) => state.scenario.title);
  return (
    <header className={styles.bar}>
      <div className={styles.brand}>
        <img src="./icon.svg" alt="" />
        <span>Unwind</span>
      </div>
      <LessonsMenu />
      <FileMenu />
      <h1 className={styles.title}>
        <button type="button" title={ACTIONS.notes.label} onClick={ACTIONS.notes.run}>
          {title || 'Untitled program'}
        </button>
      </h1>
      {!isNarrow && <Settings />}
      <ViewMenu />
      <ActionButton action={ACTIONS.present} icon={Presentation} className={`quiet ${styles.present}`} />
      <ActionButton action={ACTIONS.share} icon={Share2} className="primary" />
    </header>
  );
}

function LessonsMenu(): ReactNode {
  const lessons = useStore((state) => state.lessons);
  const current = useStore((state) => state.lesson);
  const chapters = [...new Set(lessons.map(({ chapter }) => chapter))];
  return (
    <Menu label="Lessons" icon={GraduationCap} isWide>
      {chapters.map((chapter) => (
        <MenuGroup key={chapter} label={chapter}>
          {lessons.map(
            (lesson, index) =>
              lesson.chapter === chapter && (
                <MenuItem
                  key={lesson.slug}
                  number={index + 1}
                  label={lesson.title}
                  isCurrent={lesson === current}
                  onSelect={() => openLesson(lesson)}
                />
              ),
          )}
        </MenuGroup>
      ))}
    </Menu>
  );
}

function FileMenu(): ReactNode {
  return (
    <Menu label="File" icon={FileCode}>
      <MenuGroup label="Your programs">
        <MenuAction action={ACTIONS.newProgram} />
        <MenuAction action={ACTIONS.drafts} />
        <MenuAction action={ACTIONS.open} />
      </MenuGroup>
      <MenuGroup label="This program">
        <MenuAction action={ACTIONS.download} />
        <MenuAction action={ACTIONS.notes} />
        <MenuAction action={ACTIONS.stepNote} />
        <MenuAction action={ACTIONS.limits} />
        <MenuAction action={ACTIONS.command} />
      </MenuGroup>
    </Menu>
  );
}

function ViewMenu(): ReactNode {
  const { theme, textScale } = usePreferences();
  return (
    <Menu label="View" icon={SunMoon}>
      <MenuGroup label="Theme">
        {THEMES.map(([value, label]) => (
          <MenuItem key={label} label={label} isCurrent={value === theme} onSelect={() => setTheme(value)} />
        ))}
      </MenuGroup>
      <MenuGroup label={`Text at ${Math.round(textScale * 100)}%`}>
        <MenuAction action={ACTIONS.larger} staysOpen />
        <MenuAction action={ACTIONS.smaller} staysOpen />
      </MenuGroup>
      <MenuGroup label="In class">
        <MenuAction action={ACTIONS.hideOutput} />
        <MenuAction action={ACTIONS.qr} />
        <MenuAction action={ACTIONS.help} />
      </MenuGroup>
    </Menu>
  );
}
