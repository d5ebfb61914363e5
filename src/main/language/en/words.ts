import { oneOf } from '../patterns';

export const CLICK = oneOf`
  (?:left[- ]|single[- ])?click(?: once)?(?: on| at| onto| into| inside| in)?|tap(?: on)?|press(?: on)?|hit|push|activate|follow|use`;
export const TYPE = oneOf`
  (?:re-?)?type(?: in| out)?|(?:re-?)?enter(?: in)?|input|key in|write(?: in| down)?|put(?: in)?|paste(?: in)?|insert|provide|supply|specify|give(?! me| back)`;
export const FILL = oneOf`fill(?: in| out| up)?|populate|complete`;
export const CHANGE = oneOf`set|change|update|replace|overwrite|switch|make|modify|correct|adjust|edit|rename|increase|reduce|bump`;
export const CHOOSE = oneOf`select|choose|pick(?: out)?|opt for|go with|go for|take(?! me| a | note)`;
export const TICK = oneOf`check(?: off)?|tick(?: off)?|mark|enable|turn on|switch on|toggle on|flip on|opt in(?: ?to)?`;
export const UNTICK = oneOf`
  un-?check|un-?tick|un-?mark|de-?select|un-?select|disable|deactivate|turn off|switch off|toggle off|flip off|opt out(?: of)?`;
export const CLEAR = oneOf`clear(?: out)?|empty(?: out)?|wipe(?: out)?|erase|blank(?: out)?`;
export const HOVER = oneOf`
  hover(?: (?:the |your )?(?:mouse|cursor|pointer))?(?: over| on| above)?|mouse[- ]?over(?: on)?|point (?:at|to)|
  (?:move|put|place|hold|rest) (?:the |your |my )?(?:mouse|cursor|pointer)(?: pointer| cursor)? (?:over|onto|on|to)`;
export const OPEN = oneOf`
  open(?: up)?|(?:go|navigate|head|jump|move|switch|browse|return|get|take me|skip|hop|pop|flip)(?: back| over| on| ahead)? (?:to|into)|(?:over|back|on) to|visit|load|
  expand|unfold|collapse|view|show(?: me)?|display|bring up|pull up|drop down|launch|filter (?:by|on|to)|focus(?: on)?`;
export const VERIFY = oneOf`
  (?:double[- ])?check|verify|make sure|be sure|ensure|assert|confirm|validate|expect(?:ed)?(?: results?| outcome)?|observe|
  see (?:that|if)|test (?:that|if)`;
export const EXTRACT = oneOf`
  return|extract|grab|get(?: me)?|read(?: out| off)?|capture|collect|fetch|output|scrape|retrieve|(?:give|send) me(?: back)?|
  (?:give|send|hand|bring|pass|report) back|tell me|list(?: out)?|note(?: down)?|jot down|pull(?: out)?|report|dump|print(?: out)?|
  (?:i|we) ?(?:need|want|'d like)|count`;
export const KEEP = oneOf`save|store|remember|keep|record|export|copy|take`;
/** Verbs that are usually the very word on a button. */
const BUTTON_VERB = oneOf`
  save|submit|send|(?:log|sign) ?(?:in|out|up|on|off)|register|create|add|delete|remove|cancel|close|dismiss|continue|
  proceed|accept|agree|approve|reject|decline|apply|reset|download|export|import|publish|buy|pay|book|check ?out|
  place|execute|run|try|subscribe|archive|share|print|finish|start|toggle`;

export const ANY_VERB = oneOf`
  ${CLICK}|${TYPE}|${FILL}|${CHANGE}|${CHOOSE}|${TICK}|${UNTICK}|${CLEAR}|${HOVER}|${OPEN}|${VERIFY}|${EXTRACT}|${KEEP}|
  ${BUTTON_VERB}|(?:double|right)[- ]?click|search|find|look (?:for|up)|wait|pause|scroll|drag|drop|upload|attach|sort|order|filter|flip|
  reload|refresh|go|leave|turn|answer`;

/** The verbs that a slip of the finger or a change of tense is traced back to. */
export const BASE_VERBS = `
  click press type enter input write fill select choose pick check uncheck tick untick clear hover open expand verify
  ensure assert confirm return extract search wait scroll upload change navigate switch submit delete remove close
  tap hit put set drag paste enable disable turn save visit reload refresh sort double send add book log sign place`
  .trim()
  .split(/\s+/);
