import { test } from 'vitest';
import { useSessions } from '../session/harness';
import { median, report, time } from './measure';

const sessions = useSessions();
const SAMPLES = 20;

test('a step at the end of a long recording', async () => {
  const tester = await sessions.start();
  let count = 0;
  const step = () => time(() => tester.say(`type word${++count} in Keyword`, 'done'));
  const medianStep = async () => {
    const times = [];
    while (times.length < SAMPLES) times.push(await step());
    return median(times);
  };
  while (count < 5) await step();
  const early = await medianStep();
  while (count < 500) await step();
  const late = await medianStep();
  report({
    name: 'a chat step after 500 steps',
    value: late,
    baseline: { name: 'after 5 steps', value: early },
    goal: { text: 'at most 1.2 times', met: late <= early * 1.2 },
  });
}, 900_000);
