import { buttons } from './buttons';
import { chat } from './chat';
import { checks } from './checking';
import { claude } from './claude';
import { failures } from './failures';
import { finder } from './finder';
import { help } from './help';
import { library } from './library';
import { replay } from './replay';
import { runner } from './runner';
import { runs } from './runs';
import { shell } from './shell';
import { steps } from './steps';
import { windowTexts } from './window';

export const texts = {
  locale: windowTexts.locale,
  chat: { ...chat, buttons, checks, help },
  claude,
  failures,
  finder,
  library,
  replay,
  runner,
  runs,
  shell,
  steps,
};
