import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runNode, runScript } from '../support/run-script';
import { expect, test } from './support/fixtures';

const FLOWS = {
  English: {
    query: '',
    messages: [
      ['the email is a variable called email, for now use demo@example.com', 'done'],
      ['type demo123 in Password and click Sign in', 'done'],
      ['great, thanks', 'info'],
      ['the search term will change later, make it a parameter searchKeyword, for now use Phone', 'done'],
      ['click Search', 'done'],
      ['hover over Orders', 'done'],
      ['undo', 'info'],
      ['click Add to cart, then click Cart, then click Checkout', 'done'],
      ['treat the recipient as a variable recipientName, use Ann Lee while recording', 'done'],
      ['type 1 High Street in Address and click Place order', 'done'],
      ['return the recipient name as recipient', 'done'],
      ['finish', 'saved'],
    ],
    samples: ['demo@example.com', 'Phone', 'Ann Lee'],
    params: { email: 'bo@example.com', searchKeyword: 'Laptop', recipientName: 'Bo Chen' },
  },
  Chinese: {
    query: '?lang=zh',
    messages: [
      ['这个邮箱是变量,变量名 email,当前值是 demo@example.com', 'done'],
      ['密码填 demo123，然后点击登录', 'done'],
      ['好的，谢谢', 'info'],
      ['这一步里的搜索词后续会变,作为参数 searchKeyword,目前用 手机', 'done'],
      ['点击搜索', 'done'],
      ['悬停在订单上', 'done'],
      ['撤销', 'info'],
      ['点击加入购物车，然后点击购物车，再点击去结算', 'done'],
      ['把收货人当成变量 recipientName,录制时先填 张三', 'done'],
      ['地址填 人民路 1 号，然后点击提交订单', 'done'],
      ['返回收货人，命名为 recipient', 'done'],
      ['完成', 'saved'],
    ],
    samples: ['demo@example.com', '手机', '张三'],
    params: { email: 'li@example.com', searchKeyword: '相机', recipientName: '李四' },
  },
};

for (const [language, { query, messages, samples, params }] of Object.entries(FLOWS)) {
  test(`records on the demo shop in ${language}, and the script runs on other values`, async ({ app }) => {
    const url = (await app.request('startDemo')).value + query;
    for (const [message, status] of [[`/aee ${url} record`, 'info'], ...messages]) await app.say(message, status);

    const [script] = app.scripts();
    const name = path.basename(script, '.mjs');
    expect(name).toMatch(/^login-search(-[a-z]+)*-order$/);
    const source = fs.readFileSync(script, 'utf8');
    for (const absent of [...samples, 'hover']) expect(source).not.toContain(absent);

    const shown = (await app.request('getState')).value.messages;
    expect(shown.filter(({ role }) => role === 'user').map(({ text }) => text)).toEqual([
      `/aee ${url} record`,
      ...messages.map(([text]) => text),
    ]);
    expect(JSON.parse(fs.readFileSync(path.join(app.folder, 'records', `${name}.json`), 'utf8'))).toMatchObject({
      skillVersion: fs.readFileSync(new URL('../../VERSION', import.meta.url), 'utf8').trim(),
      targetUrl: url,
      scriptFile: `auto-e2e/${name}.mjs`,
      recordFile: `auto-e2e/records/${name}.json`,
      messages: shown.map(({ role, text }, at) => ({ index: at + 1, role, content: text })),
    });

    const unguarded = await runScript(script);
    expect(unguarded.code).not.toBe(0);
    for (const variable of Object.keys(params)) expect(unguarded.stderr).toContain(variable);
    const importer = `import run from '${pathToFileURL(script)}'; console.log(JSON.stringify(await run(${JSON.stringify(params)})));`;
    for (const { code, stdout, stderr } of await Promise.all([
      runScript(script, params),
      runNode(['--input-type=module', '-e', importer]),
    ])) {
      expect(code, stderr).toBe(0);
      expect(JSON.parse(stdout)).toMatchObject({ recipient: params.recipientName });
    }
  });
}
