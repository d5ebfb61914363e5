import type * as en from '../../en/words/instructions';

export const instructions: typeof en.instructions = {
  subject: String.raw`\p{Script=Han}{1,2}[员师](?=[点输在选勾将把单填打已])`,
  on: '开启?|打开|是|启用|已?勾选|已?选中',
  off: '关闭?|否|禁用|停用|[不未](?:勾选|选中)',
  afterOnOrOff: '状态',
  enterNext: '.{0,5}回车',
  earlierTab: '原|回|上一|之前',
  goal: '到|至',
  close: '关闭|关掉|关',
  betweenLevels: '的|下面?的|(?<=[省市区])、',
};

export const valueEdges: typeof en.valueEdges = {
  before:
    '欢迎(?:回来)?|[你您]好|搜索|查询|查找|找到|包含|关于|用户|客户|收[货件]人|姓名|删除|编辑|添加|新增|创建|选择|查看|[将把给为是与和]',
  after: '[的已吗]|先生|女士|同学|老师|[你您]好|相关|成功|失败|加入|(?:添加|创建|删除|保存|修改)成功',
};

export const headings: typeof en.headings = {
  titled: String.raw`功能|场景|背景|用例\S{0,2}`,
  alone: '(?:操作|测试)?步骤',
};

export const openings: typeof en.openings = {
  field: '在|清空',
  tick: '(?:取消)?勾选',
  click: '(?:点击|单击|双击|点|打开) ?',
};
