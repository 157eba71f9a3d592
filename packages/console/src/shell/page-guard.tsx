import { Component, type ReactNode } from 'react';
import { Note, PageHeader } from '../ui/index.ts';

/** Keeps the menu working when a page fails, as one can in a tab left open over an upgrade. */
export class PageGuard extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <>
        <PageHeader title="This page failed" />
        <Note tone="bad">Reload it. If it fails again, the browser’s log has the cause.</Note>
      </>
    );
  }
}
