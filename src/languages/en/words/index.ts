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

export const words = {
  /** Letters that only this language is written in, if it has any. */
  script: undefined as RegExp | undefined,
  /** Words that show a message to be in this language. They are counted. */
  commonWords:
    /^(?:drag|scroll|upload|download|remember|run|switch|close|delete|remove|sort)(?= )|\b(?:click|tap|press|hit|type|enter|fill|select|choose|pick|check|tick|untick|uncheck|hover|wait|return|open|go|set|search|make|verify|clear|the|in|into|on|to|for|with|is|as|and|from|should|please|thanks|what|how|hello|hi)\b/gi,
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
