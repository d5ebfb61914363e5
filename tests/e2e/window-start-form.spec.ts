import { expect, test } from './support/fixtures';

test('a pasted address follows the record switch, and a button keeps the recording’s language', async ({
  app,
  site,
}) => {
  site.routes['/'] = '<title>Form</title><label>Name <input></label>';
  const button = (name) => app.window.getByRole('button', { name, exact: true });
  await app.say(site.origin, 'info');
  await app.say('Name 填 张三', 'done');
  await app.replyTo(() => button('Undo').click());
  await expect(app.replies.last()).toContainText('已撤销第 1 步');
  expect((await app.say('finish as 报销单审批驳回', 'saved')).text).toContain('Record: records/');
  await expect(app.window.getByRole('main')).toContainText('报销单审批驳回');

  await app.window.getByRole('switch', { name: 'Keep a record for replay' }).click();
  await app.say(site.origin, 'info');
  expect((await app.say('finish', 'saved')).text).toContain('Record: none was written');
});
