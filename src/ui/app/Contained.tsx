import { Component, type ReactNode } from 'react';
import { messageOf } from '../state/notices';
import styles from './App.module.css';

interface Props {
  name: string;
  /** When this changes, a part that has failed is tried again. */
  input?: unknown;
  children: ReactNode;
}

interface State {
  failure?: string;
  input?: unknown;
}

/** A part that fails to draw, or to load, must not take the editor with it. */
export class Contained extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  static getDerivedStateFromProps({ input }: Props, state: State): State | null {
    return input === state.input ? null : { input, failure: undefined };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <p role="alert" className={`card ${styles.failure}`}>
        The {this.props.name} could not be shown: {this.state.failure}
      </p>
    );
  }
}
