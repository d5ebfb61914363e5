import { button } from '../../button';
import type * as en from '../../en/texts/sharing';

export const sharing: typeof en.sharing = {
  saved: (name, steps, parameters) =>
    `已把这 ${steps} 步存为共享步骤“${name}”。在任何录制或用例里说“${name}”就会执行。` +
    (parameters.length > 0 ? `它的参数有 ${parameters.join('、')}，可以说“${name}，${parameters[0]}=值”。` : ''),
  noSuchSteps: (steps) => `列表里没有这些步骤，目前共 ${steps} 步。可以这样说：把第1到3步存为 登录`,
  badName: (longest) => `共享步骤的名称要用文字，最多 ${longest} 个字符，而且不能是我的命令。`,
  needsEarlier: (variable) => `这些步骤用到了前面某一步记下的 ${variable}，请把那一步也包括进来。`,
  confirmChange: (name, tests, count) =>
    count === 0
      ? `已经有共享步骤“${name}”，还没有测试用到它。要替换吗？`
      : [
          `修改“${name}”会改动 ${count} 个已保存的测试：`,
          ...tests.map((test) => `• ${test}`),
          ...(count > tests.length ? [`• 以及另外 ${count - tests.length} 个`] : []),
          '要修改吗？',
        ].join('\n'),
  changed: (tests) => `已修改 ${tests} 个测试，原来的文件保留在 history 文件夹里。请运行它们来试试新的步骤。`,
  notChanged: (tests) => `这些测试没有修改：${tests.join('、')}。`,
  using: (name) => `共享步骤“${name}”：`,
  confirmUpload: (name, files) => `“${name}”会把 ${files.join('、')} 上传到这个网站。要继续吗？`,
  show: (line) => `请演示一遍“${line}”：一步步告诉我，或者打开“录制我的操作”后直接在页面上做。做完说“完成”。`,
  nothingShown: '没有演示任何步骤，所以我没有学到什么。',
  heading: '共享步骤：',
  none: '还没有共享步骤。录制时可以说：把第1到3步存为 登录',
  entry: (name, steps, parameters, tests) =>
    `${name}${parameters.length > 0 ? `（${parameters.join('、')}）` : ''}：${steps} 步，${tests} 个测试在用`,
  forgotten: (name) => `“${name}”不再是共享步骤。用过它的测试保留原有步骤。`,
  buttons: {
    learn: (line) => button('教我这句话', `/aee learn ${line}`),
    shown: button('演示完了', '完成'),
  },
};
