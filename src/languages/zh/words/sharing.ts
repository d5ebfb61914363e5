import type * as en from '../../en/words/sharing';

const SAVE_AS = '(?:保存|另存|存|记|命名)[为成作](?:一个)?(?:共享|公共|共用)?(?:步骤)?[:：]? ?';
const STEPS = '(?:步骤|第)? ?(?<from>{number}) ?步?(?: ?[到至和~～-] ?(?:步骤|第)? ?(?<to>{number}) ?步?)?';

export const sharing: typeof en.sharing = {
  save: [
    `[把将]?(?=.{0,12}步)${STEPS} ?${SAVE_AS}`,
    `[把将]?(?:最后|最近|刚才的?) ?(?<last>{number}) ?(?:步|个步骤)${SAVE_AS}`,
    `[把将]?(?:这些|所有|全部|以上|上面的)步骤${SAVE_AS}`,
  ],
  before: '(?:请|先|然后|我|执行|运行)(?:共享步骤)? ?',
  as: '作为 ?',
  with: '使?用(?!户) ?',
  asBefore: '(?:以|作为) ?',
  withBefore: '使?用(?!户) ?',
  afterValues: ' ?的?(?:身份|账号|帐号|用户)? ?',
  is: ' ?[为是] ?',
  and: ' ?[和及、] ?',
  then: '[，,]? ?(?:然后|接着|之后|后再?)[，,]? ?',
};
