import type * as en from '../../en/words/outcomes';

export const outcomes: typeof en.outcomes = {
  trouble: [
    '错误|失败|无效|不正确|有误|异常|出错|无法|不存在|未找到|找不到|无权|没有权限|拒绝|过期|超时|维护',
    '不可用|库存不足|抱歉',
  ],
  noTrouble: [String.raw`没有(报错|错误|异常)|无(错误|异常)|失败[:： ]*0(?!\d)|无法(撤销|恢复|找回)`],
  serverTrouble: '服务器|系统(错误|异常|繁忙)|网络|稍后',
  refusal: ['必填|必须|不能|请(输入|填写|选择|检查|重试)|已存在|已被|未'],
  success: '成功|完成|感谢|谢谢|欢迎|已(保存|添加|加入|创建|更新|删除|发送|提交|复制|收到)',
  noResults: [String.raw`暂无|无结果|没有(找到|结果|数据|匹配|相关)|(?<!\d)0 ?[条个]`],
  time: ['(星期|周)[一二三四五六日天]|[早晚]上|[上中下]午|[今昨]天'],
  ago: '(秒|分钟)前',
  smallWord: '了|已|您|你',
  busy: String.raw`正在\S{2}|(加载|搜索|保存)中|请稍[候等后]`,
  loading: '加载中',
};

export const replies: typeof en.replies = {
  apology: '',
  couldNot: String.raw`(抱歉\W*)?(我|页面上)?(没有?找到|未找到|找不到|无法(找到|点击|填写|定位|执行))`,
  notRecorded: '(未|没有|不会)(记录|录制)',
  clicked: '已(经)?点击|点击了',
  place: String.raw`(?:跳转到|跳转至|进入|来到|当前在|现在在)了?\s*["“「]?([^，。,.;；！"”」\n]{2,30})`,
  afterPlace: '页面|界面|(?<![首主])页',
  beforePath: '[到至]',
  shows: '显示|提示|出现',
  hasResults: [
    String.raw`(共|到|显示|返回|列出|出现|有)了? ?[1-9]\d* ?[条个件](?!步骤|变量|参数)|(显示|出现)了?搜索结果`,
  ],
  signedIn: '登录成功|已登录',
  condition: '如果|若',
  mode: '进入了?[^，。,.]{1,6}(?:状态|模式)',
};
