import { spawnSync, type ChildProcess } from 'node:child_process';

/** Where there are process groups, start a child `detached`, so that it leads one. */
export const HAS_GROUPS = process.platform !== 'win32';

/** Ends a child and all that it started. It does not wait on the event loop, so it works while we are exiting. */
export function endTree(child: ChildProcess): void {
  const { pid, exitCode, signalCode } = child;
  if (pid === undefined) return;
  if (HAS_GROUPS) {
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      // The group is already empty.
    }
  } else if (exitCode === null && signalCode === null) {
    // Windows soon gives the id of a process that has ended to another, so only a living one is named.
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true });
    child.kill('SIGKILL');
  }
}
