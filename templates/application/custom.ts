import { When, type World } from 'greenbar';

/**
 * Clears the screen and enters a transaction's code. `this.terminal` is the client that `connect` gives.
 * @example When the operator starts the transaction "CESN"
 */
When('the operator starts the transaction {string}', async function (this: World, code: string) {
  await this.terminal.press('Clear');
  await this.terminal.enter(code);
});
