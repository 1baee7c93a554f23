import { expectText, Then, type World } from 'greenbar';

/**
 * The title is whatever row 1 shows.
 * @example Then the title is "SIGN-ON"
 */
Then('the title is {string}', async function (this: World, title: string) {
  const screen = await this.part('screen').read();
  expectText('The panel has another title.', title, screen.rows[0].trim());
});
