import type * as en from '../../en/texts';
import { buttons } from './buttons';
import { caseFiles } from './case-files';
import { chat } from './chat';
import { checks } from './checking';
import { claude } from './claude';
import { failures } from './failures';
import { finder } from './finder';
import { help } from './help';
import { importing } from './importing';
import { library } from './library';
import { replay } from './replay';
import { runner } from './runner';
import { runs } from './runs';
import { sharing } from './sharing';
import { shell } from './shell';
import { steps } from './steps';
import { windowTexts } from './window';

export const texts: typeof en.texts = {
  locale: windowTexts.locale,
  caseFiles,
  chat: { ...chat, buttons, checks, help },
  claude,
  failures,
  finder,
  importing,
  library,
  replay,
  runner,
  runs,
  sharing,
  shell,
  steps,
};
