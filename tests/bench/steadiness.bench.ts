import { spawn } from 'node:child_process';
import os from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { useSessions } from '../session/harness';
import { runCommand } from '../support/cli';
import { recordSuite } from './suite';

const ROUNDS = 20;
const sessions = useSessions();

// It takes twenty minutes, so it runs only when it is named.
test.runIf(process.env.AUTO_E2E_BENCH?.includes('steadiness'))(
  '40 tests, 20 times, with every core busy',
  { timeout: 7_200_000 },
  async () => {
    const { workspace, copies } = await recordSuite(sessions);
    copies(40);
    const loops = Array.from({ length: os.availableParallelism() }, () => spawn(process.execPath, ['-e', 'for (;;);']));
    onTestFinished(() => loops.forEach((loop) => loop.kill()));
    const notPassed = [];
    for (let round = 1; round <= ROUNDS; round++) {
      const { tests } = (await runCommand(workspace, ['run', '--json', '--workers', String(1 + (round % 2))])).json;
      expect(tests).toHaveLength(40);
      notPassed.push(...tests.filter(({ status }) => status !== 'passed'));
      console.log(`After ${40 * round} tests, ${notPassed.length} did not pass.`);
    }
    expect(notPassed).toEqual([]);
  },
);
