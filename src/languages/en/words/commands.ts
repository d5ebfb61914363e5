// What testers say to the app about the recording. Words that pages put on their own buttons ("save", "cancel",
// "Don't save") are left out unless they name the recording.

const WORK = '(?:(?:the|this|my|our) )?(?:whole )?(?:recording|test(?: ?case)?|script)';
const LAST_STEP =
  '(?:(?:the|that|my) )?(?:very )?(?:last|previous|latest|most recent) (?:recorded )?(?:step|action|instruction|command|click)|' +
  '(?:that|this) (?:step|action|click)|(?:one|a) step|what (?:i|you|we) just (?:did|said|recorded)';
const REMOVE = '(?:undo|cancel|remove|delete|drop|revert|discard|forget|ignore|erase|scrap|take back|roll ?back)';
const WE_ARE = "(?:(?:i'?m|i am|we'?re|we are|i'?ve|i have|we'?ve|we have) )";
const OVER = '(?:all )?(?:done|finished|complete(?:d)?|over)';
const PRODUCE = '(?:save|generate|export|write|create|build|output|give me)';
const SCRIPT = '(?:(?:the|this|my|a) )?(?:(?:playwright|test|final) )*script';
const SAVING = `(?:,| and|, and) (?:${PRODUCE})(?: it| ${WORK}| ${SCRIPT})?`;
const DRAFT = '(?:the |my )?(?:last |previous |unfinished )?(?:recording|draft)';

/** Whole messages in their plain form: lowercase, without courtesy or end marks. The first that fits counts. */
export const controls = {
  undo: [
    'undo(?: that| it| this| last| again| (?:that|the last) one| once)?|(?:scratch|cancel|revert|strike) that|cancel last|take (?:that|it) back',
    `${REMOVE} (?:${LAST_STEP})|(?:don'?t|do not) (?:record|keep) (?:that(?: one)?|${LAST_STEP})`,
  ],
  redo: `redo(?: that| it| ${LAST_STEP})?|undo the undo|put (?:that|the) step back`,
  abort: [
    `abort(?: it| (?:the |this )?session)?|(?:abort|abandon|discard|cancel|quit|exit|scrap|throw away) ${WORK}|give up`,
    `(?:quit|exit|stop|end)(?: ${WORK})? without saving|(?:don'?t|do not) save ${WORK}|(?:abort|cancel|quit) (?:the )?replay`,
  ],
  restart: `start (?:over|from scratch)|restart ${WORK}|start ${WORK} (?:over|again)`,
  dropDraft: '(?:discard|dismiss) the unfinished recording',
  help: [
    'help(?: me)?|i need help|what can (?:i|you) (?:say|do|type)|what (?:are|is) (?:the|your) commands|what (?:do|should) i (?:do|say|type)(?: next)?',
    'how (?:does (?:this|it) work|do i (?:use (?:this|it|you)|start|finish|stop|undo|save the (?:script|test)|make a variable))',
  ],
  status: [
    '(?:how many|what|which) steps\\b.*|where are we|what have (?:i|we|you) (?:recorded|done|got)(?: so far)?',
    '(?:show|list)(?: me)? (?:the|my|all the) (?:recorded )?steps(?: so far)?|(?:are (?:you|we)|is it|is this)(?: still)? recording',
  ],
  code: 'show me the (?:playwright )?(?:code|script)(?: so far)?|show (?:the )?(?:playwright code|script)|(?:let me|can i) see the (?:code|script)',
  greeting: '(?:hi|hello|hey|hiya)(?: there)?|good (?:morning|afternoon|evening)|(?:who|what) are you|are you there',
  complaint: [
    "oops|whoops|oh no|my (?:bad|mistake|fault)|not that(?: one)?|i made a mistake|i didn'?t mean (?:that|to(?: do that)?)",
    "(?:that|this|it)(?:'s| is| was) (?:wrong|not right|a mistake|not what i (?:meant|wanted))|(?:that|it) did(?:n'?t| not) work|nothing happened",
    "(?:(?:that|this)(?:'s| is| was) |(?:i|you) (?:clicked|picked|typed) )?(?:the )?wrong(?: one| button| link| field| element| value| row| thing)?",
  ],
  list: '(?:list|show)(?: me)? (?:my |the |all )?saved (?:tests|scripts|records|recordings)',
  names:
    '(?:list|show)(?: me)? (?:my |the |all )?(?:remembered|learn(?:ed|t)|taught) names|(?:what|which) names do you (?:remember|know)',
  shared: '(?:list|show)(?: me)? (?:my |the |all )?shared steps',
  captureOn: '(?:start )?record(?:ing)? my (?:clicks|actions)',
  captureOff: 'stop recording my (?:clicks|actions)',
  next: 'next(?: step| one)?|(?:run|do) the next (?:step|one)',
  runAll:
    '(?:run|play|replay) (?:it |them )?(?:all|everything)(?: (?:the )?(?:remaining )?steps)?|run (?:the rest|to the end|the remaining steps)',
  continue: 'continue(?: anyway)?|go on|carry on|keep going|proceed',
  skip: 'skip(?: it| that| this)?(?: one| step| line)?',
  retry: 'retry|try (?:it |that )?again',
  reopen: 'reopen (?:the )?page',
  adjust: 'adjust(?: it| (?:the|this) step)?',
  stop: 'stop(?: it| (?:the )?replay(?:ing)?)?|end (?:the )?replay',
  updateRecord: 'update the (?:saved )?record|update record',
  keepLiteral: 'keep (?:it|that) as typed',
  keepStep: 'record (?:it|that) as a step',
  enterSecrets: 'enter the secrets again',
  makeSecret: '(?:make|mark|keep) (?:it|this|that|the password) (?:as )?(?:a )?secret(?: variable)?',
};

/** Whole messages too, but for those that a name follows. `{number}` is a number in any language. */
export const commands = {
  /** These name the recording, so they mean the end even after a step in the same sentence. */
  plainlyFinish: [
    `(?:finish|end|stop|complete|wrap up) ${WORK}`,
    `${WE_ARE}(?:all )?(?:done|finished)(?: with)?(?: ${WORK})?`,
    `(?:the )?(?:recording|test) (?:is )?${OVER}|(?:this is |that'?s )?(?:the )?end of ${WORK}`,
    `${PRODUCE} ${SCRIPT}|(?:save|export) (?:the|this|my) (?:test|recording)|save recording`,
  ],
  finish: [
    `(?:finish|(?:all )?(?:done|finished)(?: with)?)(?: up| it(?: up)?| ${WORK})?`,
    "that'?s (?:all|it|everything)|that is (?:all|it|everything)|that'?ll (?:do|be all)|wrap (?:it |this )?up|no more steps|the end",
    `(?:finish|done|stop|end)(?: ${WORK})?${SAVING}|save (?:it )?and (?:finish|stop|end) ${WORK}`,
  ],
  /** Before the script's name. */
  finishAs: [
    `(?:finish|done)(?: ${WORK})?(?:,? (?:and )?save(?: it| ${WORK})?)? as `,
    `(?:finish|done)(?: ${WORK})?,? (?:and )?(?:name|call) it `,
    'save (?:the |this |my )?(?:script|test|recording) as ',
  ],
  /** Before a remembered name. */
  forget: 'forget the name ',
  resume: `resume(?: ${DRAFT})?|(?:restore|recover|bring back) ${DRAFT}|continue where i left off`,
  /** Captures how many. */
  undoSeveral: [
    `${REMOVE} (?:the |my )?(?:last|previous) ({number}) (?:steps|actions)`,
    'undo (?:the )?(?:last )?({number})(?: steps?| times)?',
  ],
  /** Anywhere in an undo, this shows that a step is meant, and not an edit. */
  namesStep: String.raw`\b(?:step|click|instruction|record(?:ed)?)\b`,
  undoTwice: 'undo twice',
  /** Captures the step's number. */
  deleteStep: `${REMOVE} step (?:number |#)?({number})`,
  /** What testers say around a control, as in "never mind, abort". */
  remark: [
    'ok(?:ay)?|yes|no+|nope|wait|hold on|never ?mind|forget it|i changed my mind',
    "(?:that|this)(?:'s| is| was) the (?:whole (?:flow|test|thing)|last step|end)",
  ],
};

/** What stands between a command and the rest of its message. */
export const joints = {
  afterComma: String.raw`(?:and then|and|then)\s`,
  withoutComma: String.raw`\.?\s(?:and then|and|then)\s`,
  /** Shows that a request to finish is no part of the text to type. */
  beforeFinish: String.raw`and\b|then\b|finally\b`,
  /** Around what to do in place of an undone step. */
  insteadBefore: 'instead,? ',
  insteadAfter: ',? instead',
};
