import { z } from 'zod';
import type { Code } from '../code/code';
import type { Text } from '../text';

/** What the app knows of one kind of action. Its schema says which of its texts may hold variables. */
export interface ActionDefinition<Action> {
  /**
   * `activates` is expected to take the page somewhere, and `prepares` leads up to such a step. The page settles after
   * both. `observes` leaves the page as it is.
   */
  nature: 'activates' | 'prepares' | 'observes';
  /**
   * The calls that the app runs and the script prints, in order. `timeout` shortens their patience, as the app does
   * while a tester is waiting.
   */
  calls: (action: Action, timeout?: number) => Code[];
  /** Other calls for the export, where Playwright Test has its own idiom. */
  testCalls?: (action: Action) => Code[];
  /** What it types, chooses, opens or expects, which the tester can edit. */
  value?: { of: (action: Action) => Text | undefined; with: (action: Action, value: Text) => Action };
  /** It goes to another page in the same tab, or its last call gives the tab to go on in. */
  goesTo?: 'page' | 'tab';
  /** What its element must be good for, when a replay looks for one in place of the recorded one. */
  use?: 'typing' | 'choosing' | 'toggling' | 'reading';
  /** Its outcome holds the state of its field. */
  setsField?: true;
  /** It hardly ever opens a tab, a dialog or a download. The click that comes right after it does. */
  isQuiet?: true;
  /** A page that answered it when it was recorded, and now shows nothing new, has stopped working. */
  expectsAnswer?: true;
  /** Playwright holds it back while its element moves, unless the action says `moving`. */
  waitsForRest?: true;
  /** It is done for its picture. The app keeps the picture in the step's outcome, in place of running the calls. */
  takesPicture?: true;
  /** The first version of the stored formats that has it, when that is not 1. */
  sinceFormat?: number;
}

type Schema<Type extends string, Fields extends z.ZodRawShape> = z.ZodObject<{ type: z.ZodLiteral<Type> } & Fields>;

export function defineAction<Type extends string, Fields extends z.ZodRawShape>(
  type: Type,
  fields: Fields,
  definition: ActionDefinition<z.infer<Schema<Type, Fields>>>,
): { type: Type; schema: Schema<Type, Fields> } & typeof definition {
  return { ...definition, type, schema: z.object({ type: z.literal(type), ...fields }) };
}
