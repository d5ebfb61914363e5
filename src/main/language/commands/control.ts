import type { Command, Control } from './command';
import { anyOf, plainForms } from './courtesy';

const LONGEST_CONTROL = 160;

const WORK = '(?:(?:the|this|my) )?(?:recording|test|script)';
const LAST_STEP =
  '(?:(?:the|that|my) )?(?:last|previous|latest) (?:step|action)|(?:that|this) (?:step|action)|(?:one|a) step';
const LAST_STEP_ZH =
  '(?:上一?|最后一|前一|这一?|刚才的?[那这]?一?|刚刚的?[那这]?一?|一)(?:步(?:操作)?|个?(?:步骤|操作))';
const WORK_ZH = '(?:这次|本次|当前|这个)?(?:录制|测试|脚本)';

const FINISH = anyOf(
  `(?:finish(?:ed)?|(?:all |i'?m |i am |we'?re |we are )?(?:all )?(?:done|finished)(?: with)?)(?: up| ${WORK})?`,
  `(?:end|stop) ${WORK}`,
  "that'?s (?:all|it|everything)|that is (?:all|it)|wrap (?:it )?up",
  `(?:(?:finish|done|stop|end)(?: ${WORK})?(?:,| and|, and) )(?:save|generate|export)(?: it| ${WORK})?`,
  '(?:save|generate|export|write) (?:(?:the|this|my) (?:test|recording)|(?:(?:the|this|my) )?script)',
  `(?:完成|结束|完毕|搞定|录完|录好|就这些|就到这里?|到此为止|(?:完成|结束|停止)${WORK_ZH}|录制(?:完成|结束|完毕))了?(?:[, ]*并?(?:保存|生成|导出)(?:脚本)?)?`,
  '(?:保存|生成|导出)(?:测试)?脚本|保存录制',
);
const FINISH_AS =
  /^(?:(?:finish|done)(?:,? and save(?: it)?)? as |(?:finish|done),? (?:and )?(?:name|call) it |save (?:the |this )?(?:script|test|recording) as |(?:完成|结束(?:录制)?)[, ]*并?(?:保存为|命名为|名字叫|名为) ?|(?:保存脚本为|脚本(?:保存|命名)为) ?)["“']?([^"”]+?)["”']?$/;
const RESUME =
  /^(?:resume(?: (?:the |my )?(?:last |unfinished )?(?:recording|draft))?|(?:restore|recover) (?:the |my )?(?:last |unfinished )?(?:recording|draft)|恢复(?:上次的?|未完成的)?(?:录制|草稿)|继续上次的?(?:录制)?|恢复)(?: ?(\d{1,3}))?$/;

const CONTROLS: Record<Control, RegExp> = {
  undo: anyOf(
    'undo(?: that| it| this| last| the last one)?|scratch that|take that back',
    `(?:undo|cancel|remove|delete|drop|revert|discard|forget|take back) (?:${LAST_STEP})`,
    '撤[销消回]',
    `(?:撤[销消回]|取消|删除|删掉|去掉|不要|回退)掉?(?:一下)?${LAST_STEP_ZH}`,
    `把?${LAST_STEP_ZH},? ?(?:撤[销消回]|取消|删除|删掉|删|去掉|不要|不算)掉?`,
  ),
  redo: anyOf(`redo(?: that| it| ${LAST_STEP})?`, `重做(?:${LAST_STEP_ZH})?|取消撤销|恢复${LAST_STEP_ZH}`),
  abort: anyOf(
    `abort|(?:abort|abandon|discard|cancel|quit|throw away) ${WORK}|(?:quit|exit|stop) without saving|abort (?:the )?replay`,
    `放弃|不录|(?:放弃|取消|中止|终止|退出)${WORK_ZH}|放弃回放`,
  ),
  help: anyOf(
    'help(?: me)?|what can (?:i|you) (?:say|do|type)|how (?:does (?:this|it) work|do i (?:use (?:this|it|you)|start))',
    '帮助|使用说明|怎么(?:用|使用|开始)|(?:你|我)?(?:能|可以|会)(?:做|说|干)些?(?:什么|啥)',
  ),
  status: anyOf(
    '(?:how many|what|which) steps\\b.*|where are we|what have (?:i|we|you) (?:recorded|done)(?: so far)?',
    '(?:目前|已经|一共)*(?:录制?|记录|有)了?(?:几|多少|哪些)个?步骤?了?|录到哪里?',
  ),
  greeting: anyOf('(?:hi|hello|hey)(?: there)?|good (?:morning|afternoon|evening)', '[你您]好|嗨|在吗|早上好'),
  list: anyOf(
    '(?:list|show)(?: me)? (?:my |the |all )?saved (?:tests|scripts|records)',
    '列出已保存的(?:测试|脚本|记录)',
  ),
  next: anyOf('next(?: step| one)?|(?:run|do) the next (?:step|one)', '(?:执行|运行)?下一步'),
  runAll: anyOf(
    '(?:run|play|replay) (?:it |them )?(?:all|everything)(?: (?:the )?(?:remaining )?steps)?|run the rest',
    '全部(?:运行|执行|回放)|(?:运行|执行)(?:全部|所有|剩下的|剩余)(?:步骤)?',
  ),
  continue: anyOf('continue(?: anyway)?|go on|carry on|keep going|proceed', '继续(?:执行|运行|回放)?'),
  skip: anyOf('skip(?: it| that| this)?(?: one| step| line)?', '跳过(?:这一?[步行条]|它)?'),
  retry: anyOf('retry|try (?:it |that )?again', '重试|再试(?:一次|试)?'),
  reopen: anyOf('reopen (?:the )?page', '重新打开页面'),
  adjust: anyOf('adjust(?: it| (?:the|this) step)?', '调整(?:这一?步|步骤)?'),
  stop: anyOf('stop(?: it| (?:the )?replay(?:ing)?)?', '停止?(?:回放)?|停下来?|结束回放'),
  updateRecord: anyOf('update the (?:saved )?record|update record', '更新记录'),
  keepLiteral: anyOf('keep (?:it|that) as typed', '保持原样'),
  enterSecrets: anyOf('enter the secrets again', '重新输入保密变量'),
  makeSecret: anyOf('make (?:it|that|the password) (?:a )?secret(?: variable)?', '(?:把密码)?设为保密变量'),
};

/** "Done?" asks, while "can you undo that?" requests. */
const isQuestion = (message: string): boolean =>
  /[?？吗]\s*$/.test(message) && !/\b(?:can|could|would|will) (?:you|we)\b|please|请|能不能|能否|好吗/i.test(message);

const ASKED: Control[] = ['help', 'status', 'greeting'];

/** A control message is the whole message, so "Click Finish" and 点击完成 are not. */
export function readControl(message: string): Command | undefined {
  if (message.length > LONGEST_CONTROL) return undefined;
  const forms = plainForms(message);
  const said = (control: Control): boolean => forms.some((form) => CONTROLS[control].test(form));
  if (forms[0] === '') return /[?？]/.test(message) ? { type: 'help' } : undefined;
  const type = (isQuestion(message) ? ASKED : (Object.keys(CONTROLS) as Control[])).find(said);
  if (type) return { type };
  if (isQuestion(message)) return undefined;
  for (const form of forms) {
    if (FINISH.test(form)) return { type: 'finish' };
    const name = FINISH_AS.exec(form)?.[1];
    if (name) return { type: 'finish', name };
    const resume = RESUME.exec(form);
    if (resume) return { type: 'resume', ...(resume[1] && { number: Number(resume[1]) }) };
  }
  return undefined;
}
