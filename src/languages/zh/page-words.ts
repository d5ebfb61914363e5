const PLEASE_FILL = /请(输入|选择|填写)/;

export const pageWords = {
  time: [/\d{4}[-/.年]\d\d?[-/.月]\d\d?日?/, /\d+ ?(秒|分钟|小时|天)前/, /刚刚/],
  quotation: [/[“「].+[”」]/],
  state: [/开|关|是|否|开启|关闭|启用|禁用|停用/],
  emptyPrompt: [PLEASE_FILL],
  promptStart: [new RegExp(`${PLEASE_FILL.source}(您的|你的)?`)],
  weakPrompt: [PLEASE_FILL],
  unspokenPrompt: [PLEASE_FILL],
  necessity: [/选填|必填/],
  numberingMark: [/、/],
  password: [/密码|口令/],
  copula: [/[是为]\s*/],
  currencyAfterAmount: [/元/],
  pagination: [/分页/],
  rows: [/条/],
  page: [/页/],
  copy: [/复制|拷贝/],
  destructive: [/删|[移清抹解]除|清空|销毁|作废|注销|撤[销回]|[丢放]弃|终止|[停禁]用|冻结|封禁|退款|取消|重置|覆盖/],
  turning: [/不|未|全|部|批|量|全部/],
};
