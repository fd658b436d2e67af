export interface WatchOptions {
  /** With no links in it. */
  root: string
  /** The data folder, which may lie in a source and never stops changing. */
  ignored: string
  /** Is given paths relative to the root. '' means that anything may have changed. */
  onChange: (path: string) => void
  /** Says why changes will go unnoticed. */
  onProblem: (problem: string) => void
}

export interface Watching {
  close(): Promise<void> | void
}
