import type { QuickReply } from '../../../shared/state';

const button = (label: string, message = label): QuickReply => ({ label, message });

export const buttonsEn = {
  ok: button('OK'),
  cancel: button('Cancel'),
  yes: button('Yes'),
  no: button('No'),
  trust: button('Trust this site', 'Trust it'),
  distrust: button('Do not trust it', 'No'),
  help: button('What can I say?'),
  list: button('Show saved tests'),
  redo: button('Redo'),
  finish: button('Finish'),
  signedIn: button('I am signed in', 'Done'),
  resume: button('Bring it back', 'Resume'),
  retry: button('Try again'),
  reopen: button('Reopen the page'),
  runAgain: button('Run the steps again', 'Run all'),
  keepLiteral: button('Keep it as typed'),
  makeSecret: button('Make it a secret'),
  pointed: [button('Click it'), button('Check its text'), button('Wait for it'), button('Return it as data')],
  runRest: (count: number) =>
    button(count === 1 ? 'Go on with the last one' : `Go on with the other ${count}`, 'Continue'),
  choose: (option: string, field: string) => button(option, `Choose "${option}" in ${field}`),
  replay: (name: string) => button(`Replay ${name}`, `/aee replay ${name}`),
  recordFrom: (login: string, url: string) => button('Record from this login', `/aee ${url} login ${login} record`),
  resumeOther: (number: number, url: string, steps: number) =>
    button(`Resume ${new URL(url).host} (${steps} ${steps === 1 ? 'step' : 'steps'})`, `Resume ${number}`),
};

export const buttonsZh: typeof buttonsEn = {
  ok: button('确定'),
  cancel: button('取消'),
  yes: button('是'),
  no: button('否'),
  trust: button('信任这个网站', '信任'),
  distrust: button('不信任'),
  help: button('可以说什么？'),
  list: button('列出已保存的测试'),
  redo: button('重做'),
  finish: button('完成录制'),
  signedIn: button('我已登录', '完成'),
  resume: button('恢复录制'),
  retry: button('重试'),
  reopen: button('重新打开页面'),
  runAgain: button('从头运行这些步骤', '全部运行'),
  keepLiteral: button('保持原样'),
  makeSecret: button('设为保密变量'),
  pointed: [button('点击它'), button('检查它的文字'), button('等待它出现'), button('作为数据返回')],
  runRest: (count) => button(`继续剩下的 ${count} 步`, '继续'),
  choose: (option, field) => button(option, `在${field}中选择“${option}”`),
  replay: (name) => button(`回放 ${name}`, `/aee replay ${name}`),
  recordFrom: (login, url) => button('用这个登录状态录制', `/aee ${url} login ${login} record`),
  resumeOther: (number, url, steps) => button(`恢复 ${new URL(url).host}（${steps} 步）`, `恢复录制 ${number}`),
};
