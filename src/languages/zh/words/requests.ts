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
  onPhone: '(?:用|以|按|在)手机(?:尺寸|屏幕|模式|视图)下?',
  wish: '(?<!登)录|测|自动化|脚本',
  noWish: '不要|别|不想|什么|怎么|输入|点击',
  replay: '(?:回放|重放)(?:一下)? ?',
  slashReplay: '回放',
};

export const search: typeof en.search = {
  fillerWords: [],
  fillerParts: '回放|重放|测试|流程|记录|脚本|用例|那个|那条|这个|一下|帮我|之前|上次|然后|[的了和并请把]',
};

export const running: typeof en.running = {
  verb: '重跑|运行|执行|跑',
  slash: '运行',
  all: '全部|所有|全量|整个|每一?个|全都?',
  tests: '测试用例|测试集|测试|用例|脚本',
  failed: '失败|[没未不]有?通?过|挂[了掉]|出错|报错|红',
  ticked: '勾选|选中|已选|选好|勾[上了]|打勾|所选',
  test: '',
  tag: '标签|标记',
  on: '在|到|用|对',
  filler: [
    '重新|再|一[下遍次轮]|上一?[次回轮]|刚才|之前|最近|[那这][几些]?个?|已保存|保存|环境|带有?|名[为叫]|打了|已经?|[和与跟及]|以及',
    '麻烦你?|请|帮我|帮忙|给我|我[想要]+|我|现在|开始|谢谢|[把将都只就的了吧啊呀上里中下为是]',
  ],
};
