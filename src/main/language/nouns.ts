/** The kinds of thing that testers name, each with its words in English and in Chinese. */
const NOUN_WORDS = {
  radio: ['radio buttons?|radios?', '单选框|单选按钮|单选项'],
  button: ['buttons?|btn', '按钮|按键|键'],
  link: ['(?:hyper)?links?', '超?链接'],
  checkbox: ['(?:check|tick)[- ]?box(?:es)?', '[复多勾]选框|选择框'],
  textarea: [
    'text ?area|(?:rich )?(?:text )?editor|(?<=^|the )body(?: text)?',
    '文本域|多行文本框|(?:富文本)?编辑[器区框]|正文(?:内容)?',
  ],
  dropdown: [
    'drop[- ]?down(?: list| menu| box)?|select(?:or| box| list)|combo ?box|picker|suggestions|(?:suggestion|option)s? list|options|autocomplete',
    '下拉(?:框|列表|菜单|选项|结果)?|选择器|(?:候选|联想|建议)(?:列表|结果|项)',
  ],
  dialog: [
    '(?:(?:confirm(?:ation)?|modal|pop-?up) )?(?:dialog(?:ue)?|pop[- ]?up|modal|window)(?: box)?|drawer|side panel|popover|prompt|overlay|confirm(?:ation)? (?:box|prompt)',
    '弹(?:出的?)?[窗框层]口?|对话框|(?:二次)?确认弹?[框窗]|提示框|模态框|抽屉|气泡(?:确认)?框?|浮层|侧边?面板|窗口',
  ],
  sidebar: [
    'side ?(?:bar|menu|nav)|left(?:-hand)? (?:menu|nav(?:igation)?)',
    '侧边栏|侧栏|左[侧边]的?(?:菜单|导航)栏?',
  ],
  header: ['(?:top|tool|title) ?bar|page header', '顶栏|页头|工具栏|顶部栏'],
  menu: ['menu(?: bar)?|nav(?:igation)?(?: ?bar| menu)?', '菜单栏?|导航(?:栏|菜单|条)?'],
  textbox: ['(?:text|input|entry) ?(?:box|field|input)', '输入[框栏]|文本框'],
  field: ['fields?|inputs?|bar', '字段|框|栏'],
  box: ['box(?:es)?', '方框'],
  switch: ['(?:toggle )?switch|toggle(?: button)?', '开关(?:按钮)?'],
  tab: ['tabs?', '标签页|选项卡|页签| ?tab ?页?'],
  icon: ['icons?(?: button)?|symbol|sign', '图标(?:按钮)?|符号'],
  image: ['images?|pictures?|photos?|thumbnail', '图片|照片'],
  option: ['options?|choice|menu (?:item|entry|option)', '选项|菜单项'],
  suggestion: ['suggestion|suggested \\w+', '建议|候选|联想词'],
  columnHeading: ['(?:column|table) (?:heading|header|title)', '表头|列头|列标题'],
  column: ['columns?', '[这那]?一?列'],
  row: ['rows?|lines?|records?|entry|entries', '(?:所在的?)?[这那]?一?(?:行(?:数据|记录)?|条(?:数据|记录)?)|记录|数据'],
  cell: ['cells?', '单元格'],
  heading: ['headings?|titles?|header|headline', '大?标题'],
  table: ['(?:data )?(?:table|grid)', '表格|表(?<!列表)'],
  list: ['lists?|bullet(?: point)?s', '列表|清单'],
  item: ['(?:list )?items?|(?:search )?results?|ones?', '(?:搜索|查询)?结果|列表项|[这那]?一?[项个]'],
  form: ['form', '表单'],
  section: [
    'cards?|section|panel|area|block|group|widget|tile|part|accordion',
    '卡片|区域|板块|模块|部分|面板|分组|区',
  ],
  notice: [
    'messages?|alert|toast|banner|notification|notice|error|warning|tool ?tip|hint|snackbar|confirmation',
    '提示(?:信息|语|消息|文字|文案)?|消息|报错|错误信息|横幅|通知|气泡',
  ],
  footer: ['footer', '页脚'],
  pagination: ['pagination|pager|paging', '分页[器栏条]?|页码'],
  calendar: ['calendar|date ?picker', '日历|日期选择器|日期面板'],
  spinner: [
    '(?:loading )?(?:spinner|loader|progress bar)|loading (?:indicator|icon|animation|overlay)',
    '加载(?:动画|图标|圈)|转圈',
  ],
  page: ['(?:web ?)?page|screen|site|app', '页面|界面|网页|屏幕|页'],
  text: ['text|words?|label|tag|chip|badge|value|number|phrase', '文字|文本|字样|文案|标签|红字|字'],
} as const;

export type Noun = keyof typeof NOUN_WORDS;

const PATTERNS = Object.entries(NOUN_WORDS).map(([noun, [english, chinese]]) => ({
  noun: noun as Noun,
  last: new RegExp(`(?:(?<![\\w-])(?:${english})|(?:[这那]个|的)?(?:${chinese}))$`, 'iu'),
  anywhere: new RegExp(`\\b(?:${english})\\b|${chinese}`, 'iu'),
  first: new RegExp(
    `^(?:(?:${english})(?: (?:called|named|labell?ed|titled|saying|reading|that says|which says|with(?: the)?(?: text| label| title| name)?|containing|that contains|that has))?:? |(?:${chinese})(?:[:： ]|(?=\\p{Co})))`,
    'iu',
  ),
}));

/** The words for a kind of thing, wherever in the text they stand. */
export const wordsFor = (kind: Noun, text: string): string | undefined =>
  PATTERNS.find(({ noun }) => noun === kind)?.anywhere.exec(text)?.[0];

export const nounsIn = (text: string, kinds: Noun[]): Noun[] => kinds.filter((kind) => wordsFor(kind, text));

/** The ways in which the words are a name and a noun: "Save button", "link called Help", 保存按钮. */
export function splitNoun(words: string): { noun: Noun; name: string }[] {
  const longest = (side: 'first' | 'last'): { noun: Noun; name: string }[] =>
    PATTERNS.flatMap(({ noun, [side]: expression }) =>
      expression.test(words) ? [{ noun, name: words.replace(expression, '').trim() }] : [],
    )
      .sort((a, b) => a.name.length - b.name.length)
      .slice(0, 2);
  return [...longest('last'), ...longest('first').slice(0, 1)];
}
