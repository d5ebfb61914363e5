import type * as en from '../../en/words/answers';
import { BUTTONS } from '../../en/words/answers';

const BOX = '(?:这个)?(?:弹窗|弹框|对话框|提示框?|确认框)';

const answer = (words: string, buttons: string): string[] => [
  `(?:在?${BOX}[里中上]?的?)?(?:点击?|按|选择?) ?(?:${BOX}[里中上]?的?)?["“]?(?:${words}|${buttons})["”]?(?:按钮)?`,
  `(?:${words})(?:${BOX})?`,
];

export const answers: typeof en.answers = {
  yes: answer('是的?|好的?|对|行|可以|嗯|确定|确认|同意|接受|允许|信任|知道了', BUTTONS.yes),
  no: answer('不是?|否|不要|不用了?|不行|不可以|不信任|取消|拒绝|关闭|关掉|算了|都不是', BUTTONS.no),
  yesOpening: '是的',
  noOpening: '不',
  dialog: '弹[窗框]|对话框',
  click: '点击',
};

export const typedAnswer: typeof en.typedAnswer = {
  please: '',
  type: `请?(?:在?${BOX}[里中]?)?(?:输入|填写|填入|填|回答)[:： ]*`,
  intoDialog: '',
  thenAccept: '[,，]? ?(?:并|然后)点?击?(?:确定|确认)',
};

export const choice: typeof en.choice = {
  beforeNumber: '(?:选择?|用|要) ?|第',
  afterNumber: '[个号项]',
  please: '吧',
  beforeName: '我是说|我说的是|就是?|用',
};

export const pointed: typeof en.pointed = {
  click: '点击?(?:它|这个)?',
  checkText: '(?:检查|验证)(?:它的)?文[字本]',
  wait: '等待?它?(?:出现)?',
  extract: '(?:作为数据)?(?:返回|提取)它?',
  extractAs: '返回它?[,，]? ?(?:作为|命名为|名为|为) ?',
};
