import { describe, expect, it, vi } from 'vitest';
import { describeWith, expectNoneAlive, feature, RIGHT, Sandbox, WRONG } from './support.js';

/** Real s3270 behind a filter that runs `onPf9` in place of that key. It records its own and a child's process ids. */
function wrapper(box: Sandbox, onPf9: string) {
  const script = `#!/bin/bash
sleep 600 &
echo $$ $! >> pids
exec s3270 "$@" < <(while IFS= read -r line; do
  if [ "$line" = 'PF(9)' ]; then ${onPf9}; else echo "$line"; fi
done)
`;
  return `s3270:${box.write('my emulator.sh', script, 0o755)}`;
}

const THREE = feature({ Before: RIGHT, Fatal: ['the operator presses PF9', 'the keyboard is locked'], After: RIGHT });

describeWith('s3270', 'the s3270 target', () => {
  it("runs a user's feature, and skips a model that s3270 lacks", async () => {
    const box = new Sandbox();
    box.write('mine.feature', feature({ Right: RIGHT, Wrong: WRONG, Small: ['a 3277 model 1 display', ...RIGHT] }));
    expect((await box.greenbar('run', 'mine.feature', '--target', 's3270')).status).toBe(1);
    const { target, scenarios } = box.results('reports/s3270');
    expect(target).toMatchObject({ name: 's3270', version: expect.stringMatching(/^\d\.\d/) });
    expect(scenarios).toMatchObject([
      { verdict: 'pass' },
      { verdict: 'fail' },
      { verdict: 'skip', missing: ['model-1'] },
    ]);
    expect(scenarios[1].failure?.screen?.rows[0]).toBe('HELLO'.padEnd(80));
  });

  it('does not grade TN3270E on a program that refuses it', async () => {
    const box = new Sandbox();
    // The prefix N: turns TN3270E off.
    const plain = box.write('plain.sh', `#!/bin/bash\nexec s3270 "$@" < <(sed -u 's/^Connect(/&N:/')\n`, 0o755);
    box.write('mine.feature', feature({ Right: RIGHT, '@needs:tn3270e Later': RIGHT }));
    await box.greenbar('run', 'mine.feature', '--target', `s3270:${plain}`);
    expect(box.results('reports/s3270').scenarios).toMatchObject([{ verdict: 'pass' }, { missing: ['tn3270e'] }]);
  });

  it("draws a failure's screen with its attributes, and does without one if s3270 is still connecting", async () => {
    const box = new Sandbox();
    const telnet = 'a 3278 model 2 display on a Telnet connection';
    box.write(
      'mine.feature',
      feature({
        Red: ['a 3279 model 2 display', `the host sends "EW WCC() SA(colour=red) 'HOT'"`, 'row 1 is "COLD"'],
        // A record is no use to s3270 before the negotiation ends.
        Connecting: [telnet, 'the host sends Telnet "IAC DO 28 F5C3 IAC EOR"', 'the host receives Telnet "00"'],
      }),
    );
    // To wait for the picture would outlast this test.
    await box.greenbar('run', 'mine.feature', '--target', 's3270', '--timeout', '600');
    const [red, connecting] = box.results('reports/s3270').scenarios;
    expect(red.failure?.screen?.looks?.[0]).toMatchObject({ colour: 'red', length: 3 });
    expect([connecting.verdict, connecting.failure?.screen]).toEqual(['fail', undefined]);
  });

  it.each([
    ['crashes', 'kill -SEGV $$', 'was ended by SIGSEGV'],
    ['hangs', 'kill -STOP $$', 'did not answer PF(9) within 3 s'],
  ])('fails only the scenario in which the target %s', async (_, onPf9, message) => {
    const box = new Sandbox();
    box.write('mine.feature', THREE);
    const { status } = await box.greenbar('run', 'mine.feature', '--timeout', '3', '--target', wrapper(box, onPf9));
    const { scenarios } = box.results('reports/s3270');
    expect(scenarios.map(({ verdict }) => verdict)).toEqual(['pass', 'fail', 'pass']);
    expect(scenarios[1].failure?.message).toContain(message);
    expect(status).toBe(1);
    await expectNoneAlive(box);
  });

  it('leaves no process, and a partial report, after Ctrl-C', async () => {
    const box = new Sandbox();
    box.write('mine.feature', THREE);
    const { child, done } = box.start(
      'run',
      'mine.feature',
      '--timeout',
      '600',
      '--target',
      wrapper(box, 'touch hung'),
    );
    await vi.waitFor(() => box.read('hung'), 60_000);
    child.kill('SIGINT');
    expect((await done).status).toBe(2);
    expect(box.results('reports/s3270')).toMatchObject({
      run: { partial: 'Interrupted by SIGINT.' },
      scenarios: [{ name: 'Before', verdict: 'pass' }],
    });
    await expectNoneAlive(box);
  });
});

describe('a target that will not start', () => {
  it.each([
    ['no-such-emulator', 'Cannot run no-such-emulator: no such file or directory.'],
    ["sh -c 'echo No licence >&2; exit 3'", 'sh exited with status 3. It said: No licence'],
    ["sh -c 'sleep 600'", 'sh did not answer Toggle(aidWait,clear) within 2 s.'],
    ["sh -c 'while read line; do echo ok; done'", 'not a 12-field status line'],
    ['sh -c yes', 'without finishing an answer'],
  ])('exits 2: %s', async (command, message) => {
    const box = new Sandbox();
    box.write('mine.feature', feature({ Right: RIGHT }));
    const timeout = command.includes('sleep') ? '2' : '60';
    const { status, stderr } = await box.greenbar(
      'run',
      'mine.feature',
      '--timeout',
      timeout,
      '--target',
      `s3270:${command}`,
    );
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});
