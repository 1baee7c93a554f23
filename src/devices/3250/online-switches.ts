/** The power switch and the ONLINE/OFFLINE switch of a 3258, and the self-test that follows them: GA33-3037 p. 6-4. */
export class OnlineSwitches {
  readonly set = { power: true, online: true };
  /** The next self-test fails. */
  faulty = false;
  private state: 'offline' | 'testing' | 'online' = 'online';

  /** The ONLINE indicator. Only while it is lit does the 3258 answer the channel. */
  get online(): boolean {
    return this.state === 'online';
  }

  turn(name: 'power' | 'online', on: boolean): void {
    if (this.set[name] === on) return;
    this.set[name] = on;
    this.state = this.set.power && this.set.online ? 'testing' : 'offline';
  }

  endSelfTest(): void {
    if (this.state !== 'testing') return;
    this.state = this.faulty ? 'offline' : 'online';
    this.faulty = false;
  }
}
