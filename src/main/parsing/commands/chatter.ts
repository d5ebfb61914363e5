import { anyOf, plainForms } from './courtesy';

const LONGEST_CHATTER = 120;

const IT = "(?:(?:that|this|it|everything|all|you)(?:'s|'re| is| was| are)? )";
const VERY = '(?:(?:so|very|really|pretty|quite|super|too|a bit|kind of|so much) )*';
const VERY_ZH = '(?:真的?是?|好|太|很|挺|有点|非常|这么|超|蛮)';

const PRAISE = anyOf(
  `(?:(?:ha)+h?|lol|wow|yay|nice|great|good|cool|perfect|awesome|sweet|neat|brilliant|exactly|noted|sure thing|understood)(?: one| work| stuff)?`,
  `${IT}${VERY}(?:looks? |seems )?(?:good|great|fine|right|correct|enough|fast|quick|easy|amazing|impressive|smart|work(?:s|ed))(?: to me)?`,
  `(?:looks|seems) ${VERY}(?:good|great|fine|right)(?: to me)?|(?:that )?makes sense|no (?:worries|problem)|we'?re good`,
  "that'?s (?:exactly |just )?what i (?:wanted|meant)|i (?:love|like) (?:it|this|that)(?: tool| app)?|thanks(?: a lot)?|thank you",
  `${VERY_ZH}?(?:厉害|方便|好用|聪明|智能|不错|给力)[的啊]?|${VERY_ZH}(?:快|棒|牛|好)|牛[啊逼]|6{3,}|哈{2,}|好[嘞滴哒]|ok了|没事|没关系|没问题|就是这个|辛苦`,
  '[\\u2600-\\u27bf\\ud83c-\\ud83e\\udc00-\\udfff\\ufe0f ]+',
);

const ASIDE = anyOf(
  'ugh|hm+|um+|uh+|oh|ah|well|interesting|weird|strange|sorry|(?:good)?bye|see you(?: later| tomorrow)?|be right back|how are you(?: doing| today)?',
  '(?:let me|i need to) think|ignore (?:that|me)|just (?:checking|testing|kidding|thinking)\\b.*|can you hear me|tell me a (?:joke|story)',
  `(?:this|the|that|my) (?:\\w+ )?(?:page|site|app|website|network|internet|computer) (?:is|looks|seems|feels) ${VERY}(?:slow|fast|ugly|nice|weird|laggy|confusing)(?: today)?`,
  // Saying what comes next, or what is over, asks for nothing.
  "(?:next,? )?(?:we|i)(?:'ll| will|'re going to|'m going to| are going to| am going to) (?:now )?(?:test|try|look at|cover) [^,]+",
  "this is the (?:\\w+ ){1,2}(?:flow|test|scenario)|(?:(?:i'?m|i am|we'?re|we are) )?(?:done|finished) with (?:the |this |that )?\\w+(?: \\w+)?",
  "(?:i'?m|i am|we'?re|we are) (?:done|finished) \\w+ing(?: \\w+){0,3}",
  `再见|拜拜|不好意思|抱歉|唉|呃+|奇怪|有意思|讲个笑话|我先?(?:看看|想想)|我去(?:倒|拿|上|洗|买|趟|一下).{0,4}`,
  `(?:这个?)?(?:页面|网站|网络|系统|网速)${VERY_ZH}+(?:慢|卡|丑|快|好看)`,
  '(?:接下来|下面|现在)(?:我们|咱们|我)(?:要|来)?(?:测试|测一下|测)[^,]+|这是.{1,8}(?:流程|用例|场景)|(?:表单|信息|都|已经)*(?:填|写|选|输|输入|填写)[完好]了',
);

/** Small talk that is a set phrase, and so could otherwise pass for the name of a button or for a field and its value. */
export function chatter(clause: string): 'thanks' | 'other' | undefined {
  if (clause.length > LONGEST_CHATTER) return undefined;
  const forms = plainForms(clause);
  if (forms.some((form) => PRAISE.test(form))) return 'thanks';
  return forms.some((form) => ASIDE.test(form) || form === '') ? 'other' : undefined;
}
