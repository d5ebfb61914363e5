import { button } from '../../button';
import type * as en from '../../en/texts/runs';
import { runTexts } from './window-runs';

const on = (environment?: string): string => (environment ? `在 ${environment} 上` : '');

export const runs: typeof en.runs = {
  ...runTexts,
  atStep: (step = 0, description = '', reason = '') =>
    step > 0 ? `第 ${step} 步（${description}）：${reason}` : reason,
  starting: (tests, environment) => `正${environment ? on(environment) : '在'}运行 ${tests} 个测试。`,
  summary: (counts, tests, time, environment) => `${on(environment)}运行了 ${tests} 个测试，用时 ${time}：${counts}。`,
  stopped: (counts) => `运行已停止：${counts}。`,
  item: (name, status, words) => `${name}：${status}。${words}`,
  more: (names) => `其余的见报告：${names.join('、')}。`,
  repairsWait: '没有改动任何文件。这些修复在应用里等你接受或拒绝。',
  notKept: (cause) => `结果没能写入。${cause}`,
  reportAt: (path) => `报告：${path}`,
  skipped: {
    secrets: (names) => `需要保密变量 ${names.join('、')}，但没有提供。`,
    values: (names) => `需要 ${names.join('、')} 的值，但没有提供。`,
    upload: (files) =>
      `它会上传 ${files.join('、')}，而你没有在这台电脑上选过这些文件。请先逐步回放一次，或在命令行加上 --allow-uploads。`,
    otherLogin: (login, host, wanted, url) =>
      `登录状态“${login}”属于 ${host}。请为这个网站另存一份：/aee storage ${wanted} ${url}`,
    staleRow: (name) => `它的数据行里有 ${name} 的值，但它没有这个变量。`,
    fixedSite: '这个脚本没有记录，也不读取 AUTO_E2E_BASE_URL，所以不能在别的网站上运行。',
    stopped: '这个测试结束之前，运行就被停止了。',
  },
  failed: {
    noSteps: '它的记录里没有步骤，所以什么也没有测。',
    leftEnvironment: (site) => `页面离开了当前环境，跳到了录制时的网站 ${site}，所以测试没有继续。`,
    browserLost: '浏览器在测试中途关闭了。',
    expiredLogin: (name) => `网站要求输入密码，登录状态“${name}”可能已过期。`,
  },
  rows: {
    unknownHeadings: (headings, test, variables) =>
      `${test} 没有与“${headings.join('、')}”这一列对应的变量。${variables.length > 0 ? `它的变量有 ${variables.join('、')}。` : '它没有变量。'}`,
    none: '表格里只有表头，没有数据行。',
    tooMany: (limit) => `表格超过了 ${limit} 行，请拆开。`,
    needsTest: '请指明这些数据行用于哪个测试。',
    which: (file, rows, tests, environment = '录制时的网站') =>
      `${file} 有 ${rows} 行数据，对应 ${tests.join('、')} 的变量。要在${environment}上${tests.length > 1 ? '把哪个测试每行运行一次' : '每行运行一次吗'}？`,
    at: (row, reason) => `第 ${row} 行数据：${reason}`,
  },
  noBrowser: '无法启动浏览器。请安装 Chrome、Edge 或 Chromium，或把 AUTO_E2E_BROWSER 设为它的路径。',
  noTests: (folder) => `${folder} 里没有已保存的测试。`,
  noneFailed: '没有上次运行失败的测试。',
  noneTicked: '还没有勾选测试。请先在“已保存的测试”里勾选。',
  noneOfBoth: '没有同时满足这些条件的测试。',
  which: '请说明要运行哪些测试：全部、失败的、勾选的，或某个标签、某个名称。',
  confirm: (leftOver, names, environment) =>
    `${leftOver && `我没有理解“${leftOver}”。`}现在要${on(environment) || '在录制时的网站上'}运行 ${names.length > 5 ? `${names.length} 个测试` : names.join('、')} 吗？`,
  noMatch: (words) => `没有名为“${words}”的测试、标签或环境，所以什么也没有运行。`,
  unknownVariable: (name) => `没有哪个测试有名为 ${name} 的变量。`,
  alreadyRunning: '已经有测试在运行了。请等它结束，或先停止。',
  cancelled: '没有运行任何测试。',
  secrets: {
    title: '本次运行的保密值',
    needed: (names) => `这些测试需要 ${names.join('、')}，只问这一次。留空则跳过需要它的测试。`,
    forgotten: '已忘掉保密值，下次运行时会重新询问。',
  },
  buttons: {
    runAll: button('运行全部测试', '/aee run all tests'),
    runFailed: (which, environment) =>
      button('重新运行失败的测试', `/aee run ${which}${environment ? ` on ${environment}` : ''}`),
  },
  report: {
    title: '测试报告',
    unfinished: '这次运行没有跑完。',
    failedTitle: (failed, tests) => `${tests} 个测试中有 ${failed} 个失败`,
    incomplete: (run, tests) => `${tests} 个测试中只运行了 ${run} 个`,
    passedTitle: (tests) => `${tests} 个测试全部通过`,
    steps: (steps) => `全部步骤（${steps}）`,
    bugReport: '缺陷报告的文字',
  },
  bug: {
    title: (name, step) => (step ? `${name} 在这一步失败：${step}` : `${name} 失败`),
    where: (url, environment) => `网站：${url}${environment ? `（${environment}）` : ''}`,
    when: (date) => `时间：${date}`,
    device: ({ locale, timeZone, screen }) =>
      `浏览器：Chromium，${screen === 'phone' ? '手机' : '桌面'}尺寸，${locale}，${timeZone}`,
    values: (values) => `变量：${values.join('，')}`,
    steps: '复现步骤：',
    open: (url) => `打开 ${url}`,
    expected: '预期结果：',
    works: (step) => `这一步与录制时一样正常：${step}`,
    actual: '实际结果：',
    heading: (title) => `${title}：`,
  },
};
