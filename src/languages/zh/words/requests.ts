import type * as en from '../../en/words/requests';

const START = '(?:开始|启动|进行|新建)?(?:录制|录)(?:一下|一个|个)?(?:测试|脚本|用例)?|开始测试';

export const requests: typeof en.requests = {
  startBefore: `(?:${START})[, ]*(?:网址|地址|页面|网站)?是?`,
  openBefore: '(?:打开|访问|进入|前往|跳转到|去|测试|测一下|在|对)(?:网址|网站|页面|链接)?',
  then: '并且?|然后|上',
  start: START,
  it: '',
  startAlone: '开始录制',
  filler: '(?:这个)?(?:页面|网站|网页)|吧|谢谢',
  endsAddress: '开始|进行|并且?|然后|这个?|页面|网站|录制',
  keepRecord: ['并?(?:保留|保存)(?:对话)?(?:记录|对话)'],
  wish: '(?<!登)录|测|自动化|脚本',
  noWish: '不要|别|不想|什么|怎么|输入|点击',
  replay: '(?:回放|重放)(?:一下)? ?',
  slashReplay: '回放',
};

export const search: typeof en.search = {
  fillerWords: [],
  fillerParts: '回放|重放|测试|流程|记录|脚本|用例|那个|那条|这个|一下|帮我|之前|上次|然后|[的了和并请把]',
};
