import { buttons } from './buttons';
import { chat } from './chat';
import { claude } from './claude';
import { demo } from './demo';
import { failures } from './failures';
import { finder } from './finder';
import { help } from './help';
import { library } from './library';
import { replay } from './replay';
import { runner } from './runner';
import { shell } from './shell';
import { steps } from './steps';
import { windowTexts } from './window';

export const texts = {
  /** What the language calls itself. */
  name: 'English',
  locale: 'en',
  chat: { ...chat, buttons, help },
  claude,
  demo,
  failures,
  finder,
  library,
  replay,
  runner,
  shell,
  steps,
  window: windowTexts,
};
