import type * as en from '../../en/words';
import { answers, choice, pointed, typedAnswer } from './answers';
import * as cases from './cases';
import * as caseFiles from './case-files';
import * as claims from './claims';
import classes from './classes.txt?raw';
import * as commands from './commands';
import * as dates from './dates';
import * as instructions from './instructions';
import * as keys from './keys';
import * as labels from './labels';
import glossary from './meanings/glossary.txt?raw';
import * as numbers from './numbers';
import * as outcomes from './outcomes';
import * as requests from './requests';
import { sharing } from './sharing';
import * as talk from './talk';

export const words: typeof en.words = {
  script: /\p{Script=Han}/u,
  commonWords:
    /点击|单击|双击|输入|填|选择|勾选|等待|返回|打开|应该|然后|按钮|第.{1,3}[个项条行]|[把在的里框点请是为]/g,
  classes,
  glossary,
  answers,
  choice,
  pointed,
  sharing,
  typedAnswer,
  ...cases,
  ...caseFiles,
  ...claims,
  ...commands,
  ...dates,
  ...instructions,
  ...keys,
  ...labels,
  ...numbers,
  ...outcomes,
  ...requests,
  ...talk,
};
