import { monitorEventLoopDelay } from 'node:perf_hooks';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { basicRecord, byRole, openLibrary, recordingOf } from '../library/support';
import { percentile, report, time } from './measure';

const VERBS =
  'login search order export refund invite approve upload rename archive checkout register filter print'.split(' ');
const THINGS = 'invoice customer report ticket coupon address profile shipment contract supplier budget review'.split(
  ' ',
);
const CHINESE = '登录 搜索 订单 导出 退款 审批 发票 客户 报表 优惠券 收货地址 合同'.split(' ');
const STEPS = 12;
const QUERIES = [
  'l',
  'login',
  'click',
  'refund invoice',
  'invioce aprove',
  'the test that exports a supplier report',
  'app7 checkout',
  '登录',
  '导出客户报表',
  'nothing like it',
];

/** One record in ten has only the basic keys. The others have steps with outcomes, and no pictures. */
function recordAt(at, numbers) {
  const pick = (list, salt) => list[numbers[salt % numbers.length] % list.length];
  const labels = Array.from({ length: STEPS }, (_, step) =>
    at % 3 === 0
      ? pick(CHINESE, step) + pick(CHINESE, step + 1)
      : `${pick(VERBS, step)} ${pick(THINGS, step + 1)} ${numbers[step].toString(36)}`,
  );
  const url = `https://app${at % 50}.example.com/${pick(THINGS, 0)}`;
  const record = basicRecord(
    url,
    ...labels.map((label) =>
      at % 3 === 0 ? [`点击${label}`, `已点击${label}。`] : [`click ${label}`, `Clicked ${label}.`],
    ),
  );
  const outcome = (title) => ({ url, title, headings: [title], dialogs: [], notices: [], fields: [], lists: [] });
  const { steps } = recordingOf(
    url,
    labels.map((label) => ({ type: 'click', target: byRole('button', label) })),
  );
  const full = {
    ...record,
    formatVersion: 1,
    steps: steps.map((step, index) => ({ ...step, outcome: outcome(labels[index]) })),
  };
  return { name: `${pick(VERBS, 0)}-${pick(THINGS, 1)}-${at}`, record: at % 10 === 0 ? record : full };
}

test.each([1000, 10_000])('search among %i records', { timeout: 600_000 }, async (count) => {
  const { library, put } = openLibrary(onTestFinished);
  const randoms = fc.sample(fc.array(fc.noBias(fc.nat(1_000_000)), { minLength: STEPS + 1, maxLength: STEPS + 1 }), {
    seed: 5,
    numRuns: count,
  });
  const texts = randoms.map((numbers, at) => {
    const { name, record } = recordAt(at, numbers);
    put(`records/${name}.json`, record);
    return record.messages.map(({ content }) => content).join('\n');
  });

  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const indexing = await time(() => library.ready());
  delay.disable();
  expect(library.view().total).toBe(count);

  const [indexed, scanned] = [[], []];
  for (let round = 0; round < 20; round++) {
    for (const query of QUERIES) {
      indexed.push(await time(() => library.search(query)));
      scanned.push(
        await time(() =>
          texts.filter((text) => query.split(' ').filter((word) => text.toLowerCase().includes(word)).length > 0),
        ),
      );
    }
  }
  const [p95, pause] = [percentile(indexed, 0.95), delay.max / 1e6];
  const baseline = { name: 'unranked scan of the same text', value: percentile(scanned, 0.95) };
  report({
    name: `Query at ${count} records, p95`,
    value: p95,
    baseline,
    goal: { text: '30 ms or less', met: p95 <= 30 },
  });
  report({ name: `Indexing ${count} records, in the background`, value: indexing });
  report({
    name: 'Longest pause of the main process meanwhile',
    value: pause,
    goal: { text: '100 ms or less', met: pause <= 100 },
  });
});
