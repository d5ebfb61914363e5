import { NUMBER } from '../numbers';
import type { Control } from './command';
import { anyOf } from './courtesy';

/*
 * The ways of saying each control, as patterns for a whole message in its plain form. Words that pages put on their
 * own buttons ("save", "cancel", 上一步, "Don't save") are left out unless they name the recording.
 */

const WORK = '(?:(?:the|this|my|our) )?(?:whole )?(?:recording|test(?: ?case)?|script)';
const WORK_ZH = '(?:这次的?|本次|当前的?|这个|整个)?(?:录制|测试(?:用例)?|脚本)';
const LAST_STEP =
  '(?:(?:the|that|my) )?(?:very )?(?:last|previous|latest|most recent) (?:recorded )?(?:step|action|instruction|command|click)|' +
  '(?:that|this) (?:step|action|click)|(?:one|a) step|what (?:i|you|we) just (?:did|said|recorded)';
const STEP_ZH = '(?:步(?:的?操作)?|[个次条]?(?:步骤|操作|动作|指令|点击))';
const LAST_STEP_ZH = `(?:上一?|最后一|最近的?一|前一|[这那]一?|刚[才刚]的?[那这]?一?|一)${STEP_ZH}`;
const REMOVE = '(?:undo|cancel|remove|delete|drop|revert|discard|forget|ignore|erase|scrap|take back|roll ?back)';
const REMOVE_ZH = '(?:撤[销消回]|取消|删除|删|去掉|移除|不要|回退|回滚|作废)掉?';

const WE_ARE = "(?:(?:i'?m|i am|we'?re|we are|i'?ve|i have|we'?ve|we have) )";
const OVER = '(?:all )?(?:done|finished|complete(?:d)?|over)';
const PRODUCE = '(?:save|generate|export|write|create|build|output|give me)';
const SCRIPT = '(?:(?:the|this|my|a) )?(?:(?:playwright|test|final) )*script';
const PRODUCE_ZH = '(?:保存|生成|导出|输出)(?:一下)?';
const SCRIPT_ZH = '(?: ?playwright ?|测试|自动化)*脚本';

/** These name the recording, so they mean the end even after a step in the same sentence. */
export const PLAINLY_FINISH = anyOf(
  `(?:finish|end|stop|complete|wrap up) ${WORK}`,
  `${WE_ARE}(?:all )?(?:done|finished)(?: with)?(?: ${WORK})?`,
  `(?:the )?(?:recording|test) (?:is )?${OVER}|(?:this is |that'?s )?(?:the )?end of ${WORK}`,
  `${PRODUCE} ${SCRIPT}|(?:save|export) (?:the|this|my) (?:test|recording)|save recording`,
  `(?:完成|结束|停止)${WORK_ZH}|(?:录制|测试)(?:到此|到这里?|已经?)?(?:完成|结束|完毕)`,
  `${PRODUCE_ZH}${SCRIPT_ZH}|保存(?:这次的?|本次)?录制|把${SCRIPT_ZH}(?:保存|生成|导出)(?:下来|出来|一下)?`,
);

const SAVING = `(?:,| and|, and) (?:${PRODUCE})(?: it| ${WORK}| ${SCRIPT})?`;
const ENDED_ZH =
  '(?:都|全部|已经?)?(?:完成|结束|完毕|搞定|录完|录好)|收工|就这些|就这么多|[就先]到这[里儿]?|到此为止|到这[里儿]?(?:就)?结束';
export const FINISH = anyOf(
  PLAINLY_FINISH.source.slice(1, -1),
  `(?:finish|(?:all )?(?:done|finished)(?: with)?)(?: up| it(?: up)?| ${WORK})?`,
  "that'?s (?:all|it|everything)|that is (?:all|it|everything)|that'?ll (?:do|be all)|wrap (?:it |this )?up|no more steps|the end",
  `(?:finish|done|stop|end)(?: ${WORK})?${SAVING}|save (?:it )?and (?:finish|stop|end) ${WORK}`,
  `(?:${ENDED_ZH}|(?:完成|结束|停止)${WORK_ZH}|录制(?:完成|结束|完毕))了?(?:[, ]*并?(?:${PRODUCE_ZH})(?:${SCRIPT_ZH})?)?`,
  '保存并结束(?:录制)?|没有(?:别的|其他|更多)步骤',
);

const NAME = `["“']?([^"”]+?)["”']?`;
export const FINISH_AS = anyOf(
  `(?:(?:finish|done)(?: ${WORK})?(?:,? (?:and )?save(?: it| ${WORK})?)? as |(?:finish|done)(?: ${WORK})?,? (?:and )?(?:name|call) it |` +
    'save (?:the |this |my )?(?:script|test|recording) as |' +
    '(?:完成|结束)(?:录制)?[, ]*并?(?:脚本|文件)?(?:保存为|命名为|名字叫|名字用|名为|名叫|叫做?) ?|(?:保存脚本为|把?脚本(?:保存|命名)[为成]) ?)' +
    NAME,
);

const DRAFT = '(?:the |my )?(?:last |previous |unfinished )?(?:recording|draft)';
export const RESUME = anyOf(
  `(?:resume(?: ${DRAFT})?|(?:restore|recover|bring back) ${DRAFT}|continue where i left off|` +
    '(?:恢复|找回)(?:上次的?|之前的|未完成的)?(?:录制|草稿)|继续上次的?(?:录制)?|恢复)(?: ?(\\d{1,3}))?',
);

/** Each captures a number. */
export const UNDO_SEVERAL = anyOf(
  `${REMOVE} (?:the |my )?(?:last|previous) (${NUMBER}) (?:steps|actions)|undo (?:the )?(?:last )?(${NUMBER})(?: steps?| times)?|undo (twice)`,
  `(?:撤[销消回]|回退)掉?(?:最后|最近|前面?|上|刚才的?)?(?: ?(${NUMBER}) ?)(?:${STEP_ZH}|次)`,
  `${REMOVE_ZH}(?:最后|最近|上|刚才的?) ?(${NUMBER}) ?${STEP_ZH}`,
  `把?(?:最后|最近|刚才的?) ?(${NUMBER}) ?${STEP_ZH}都?${REMOVE_ZH}`,
);
export const DELETE_STEP = anyOf(
  `${REMOVE} step (?:number |#)?(${NUMBER})`,
  `${REMOVE_ZH}(?:第 ?(${NUMBER}) ?(?:步|个步骤)|步骤 ?(\\d+))|把?第 ?(${NUMBER}) ?(?:步|个步骤)${REMOVE_ZH}`,
);

export const CONTROLS: Record<Control, RegExp> = {
  undo: anyOf(
    'undo(?: that| it| this| last| again| (?:that|the last) one| once)?|(?:scratch|cancel|revert|strike) that|cancel last|take (?:that|it) back',
    `${REMOVE} (?:${LAST_STEP})|(?:don'?t|do not) (?:record|keep) (?:that(?: one)?|${LAST_STEP})`,
    '再?撤[销消回](?:一次|刚[才刚]的?(?:那个)?)?',
    `再?${REMOVE_ZH}(?:一下)?${LAST_STEP_ZH}`,
    `把?${LAST_STEP_ZH}(?:不对|错了|点错了)?,? ?(?:${REMOVE_ZH}|不算|不要录|别录|不用录)`,
  ),
  redo: anyOf(
    `redo(?: that| it| ${LAST_STEP})?|undo the undo|put (?:that|the) step back`,
    `重做(?:${LAST_STEP_ZH})?|取消撤销|恢复(?:${LAST_STEP_ZH}|刚才撤销的.{0,3})`,
  ),
  abort: anyOf(
    `abort(?: it| (?:the |this )?session)?|(?:abort|abandon|discard|cancel|quit|exit|scrap|throw away) ${WORK}|give up`,
    `(?:quit|exit|stop|end)(?: ${WORK})? without saving|(?:don'?t|do not) save ${WORK}|(?:abort|cancel|quit) (?:the )?replay`,
    `放弃|不录|不[想用]录|(?:放弃|取消|中止|终止|退出|丢弃)${WORK_ZH}|${WORK_ZH}(?:不要|作废|不保存)|不保存[, ]*(?:直接)?退出录制|(?:放弃|取消|退出)回放`,
  ),
  restart: anyOf(
    `start (?:over|from scratch)|restart ${WORK}|start ${WORK} (?:over|again)`,
    '(?:重新|从头)(?:开始)?录制?(?:一遍)?|从头再?来',
  ),
  dropDraft: anyOf('(?:discard|dismiss) the unfinished recording', '放弃未完成的录制'),
  help: anyOf(
    'help(?: me)?|i need help|what can (?:i|you) (?:say|do|type)|what (?:are|is) (?:the|your) commands|what (?:do|should) i (?:do|say|type)(?: next)?',
    'how (?:does (?:this|it) work|do i (?:use (?:this|it|you)|start|finish|stop|undo|save the (?:script|test)|make a variable))',
    '帮助|使用说明|(?:这个|这|该|要)?(?:怎么|如何)(?:用|使用|开始|操作|说|结束(?:录制)?|撤销|保存脚本|设置?变量)',
    '(?:你|我)?都?(?:能|可以|会)(?:做|说|干)些?(?:什么|啥)|(?:支持|有)(?:哪些|什么)(?:命令|指令)',
  ),
  status: anyOf(
    '(?:how many|what|which) steps\\b.*|where are we|what have (?:i|we|you) (?:recorded|done|got)(?: so far)?',
    '(?:show|list)(?: me)? (?:the|my|all the) (?:recorded )?steps(?: so far)?|(?:are (?:you|we)|is it|is this)(?: still)? recording',
    '(?:目前|已经|一共|都)*(?:录制?|记录|有)了?(?:几|多少|哪些)个?步骤?了?|录到哪[里儿]?|(?:看看|看一下|列出|显示)(?:已经?录制?的|目前的|现在的)步骤',
    '还?在录制?吗',
  ),
  code: anyOf(
    'show me the (?:playwright )?(?:code|script)(?: so far)?|show (?:the )?(?:playwright code|script)|(?:let me|can i) see the (?:code|script)',
    '(?:我?看看?|看一下|查看|显示)(?:生成的代码| ?playwright ?代码|脚本(?:代码)?)|(?:我?看看?|看一下)代码',
  ),
  greeting: anyOf(
    '(?:hi|hello|hey|hiya)(?: there)?|good (?:morning|afternoon|evening)|(?:who|what) are you|are you there',
    '[你您]好|嗨|哈[喽啰]|在吗|早上好|[上下]午好|晚上好|你是谁',
  ),
  complaint: anyOf(
    "oops|whoops|oh no|my (?:bad|mistake|fault)|not that(?: one)?|i made a mistake|i didn'?t mean (?:that|to(?: do that)?)",
    "(?:that|this|it)(?:'s| is| was) (?:wrong|not right|a mistake|not what i (?:meant|wanted))|(?:that|it) did(?:n'?t| not) work|nothing happened",
    "(?:(?:that|this)(?:'s| is| was) |(?:i|you) (?:clicked|picked|typed) )?(?:the )?wrong(?: one| button| link| field| element| value| row| thing)?",
    `(?:${LAST_STEP_ZH}|刚[才刚]|我|你)?(?:不对|[点填选写说搞弄输]?错(?:按钮|地方)?了)|不是这个|(?:好像|怎么)?没有?(?:反应|成功|生效)`,
  ),
  list: anyOf(
    '(?:list|show)(?: me)? (?:my |the |all )?saved (?:tests|scripts|records|recordings)',
    '(?:列出|查看|显示)(?:所有)?已?保存的(?:测试|脚本|录制)|列出已保存的记录',
  ),
  names: anyOf(
    '(?:list|show)(?: me)? (?:my |the |all )?(?:remembered|learn(?:ed|t)|taught) names|(?:what|which) names do you (?:remember|know)',
    '(?:列出|查看|显示)(?:所有)?记住的(?:名称|名字|叫法)|你?记住了哪些(?:名称|名字|叫法)',
  ),
  captureOn: anyOf('(?:start )?record(?:ing)? my (?:clicks|actions)', '(?:开始)?录制我的(?:操作|点击)'),
  captureOff: anyOf('stop recording my (?:clicks|actions)', '(?:停止|不要|别)录制我的(?:操作|点击)'),
  next: anyOf('next(?: step| one)?|(?:run|do) the next (?:step|one)', '(?:执行|运行|继续)?下一步'),
  runAll: anyOf(
    '(?:run|play|replay) (?:it |them )?(?:all|everything)(?: (?:the )?(?:remaining )?steps)?|run (?:the rest|to the end|the remaining steps)',
    '全部(?:运行|执行|回放|跑完)|(?:运行|执行|跑完)(?:全部|所有|剩下的|剩余)(?:步骤)?|一次性?跑完',
  ),
  continue: anyOf('continue(?: anyway)?|go on|carry on|keep going|proceed', '继续(?:执行|运行|回放)?'),
  skip: anyOf('skip(?: it| that| this)?(?: one| step| line)?', '跳过(?:这一?[步行条]|它)?'),
  retry: anyOf('retry|try (?:it |that )?again', '重试|再试(?:一次|试)?'),
  reopen: anyOf('reopen (?:the )?page', '重新打开页面'),
  adjust: anyOf('adjust(?: it| (?:the|this) step)?', '调整(?:这一?步|步骤)?'),
  stop: anyOf('stop(?: it| (?:the )?replay(?:ing)?)?|end (?:the )?replay', '停止?(?:回放)?|停下来?|结束回放'),
  updateRecord: anyOf('update the (?:saved )?record|update record', '更新记录'),
  keepLiteral: anyOf('keep (?:it|that) as typed', '保持原样'),
  keepStep: anyOf('record (?:it|that) as a step', '记录为步骤'),
  enterSecrets: anyOf('enter the secrets again', '重新输入保密变量'),
  makeSecret: anyOf('make (?:it|that|the password) (?:a )?secret(?: variable)?', '(?:把密码)?设为保密变量'),
};

/** What testers say around a control, as in "never mind, abort" and 流程走完了，生成脚本. */
export const REMARK = anyOf(
  CONTROLS.complaint.source.slice(1, -1),
  'ok(?:ay)?|yes|no+|nope|wait|hold on|never ?mind|forget it|i changed my mind',
  "(?:that|this)(?:'s| is| was) the (?:whole (?:flow|test|thing)|last step|end)",
  '好的?|行|可以|嗯+|哦|哎呀|等等|等一?下|算了|差不多|够|就这样|这样就(?:行|可以|好)|谢谢你?',
  '(?:整个)?流程(?:已经)?(?:[走跑录]完|结束|就这些|就是这样)',
);
