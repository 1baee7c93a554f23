/** Tells the person who is connecting the emulator. */
export function say(message: string): void {
  // The line may hold the progress bar.
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  console.error(message);
}
