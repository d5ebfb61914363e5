import type * as en from '../../en/words/labels';

export const labels: typeof en.labels = {
  all: '全|批|所',
  not: '不|未|非|无',
  notBefore: '未|不|非',
  noChoice: '请选择',
  beforeQuestionNumber: '第',
  afterQuestionNumber: '题',
  password: '密码',
  secret: '密码|口令',
};
