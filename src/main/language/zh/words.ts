import { oneOf } from '../patterns';

const ONCE = '(?:一下|一[遍次]|一[条个](?=[ :：\\p{Co}])|下(?![一载单拉页面方个]))?';
/** These end a verb, unless they begin the value: 选上海 chooses 上海. */
const UP = '上(?![海午架门月周级线传班饶季]|个[月季]|一[年季周])';
const MIDDLE = '中(?![国文级等号心午学山通杯间型餐雨辣]|优先|风险|$)';
const INTO = '成(?![都功人员交品本绩])';

export const CLICK = oneOf`(?:鼠标)?(?:左键)?(?:点击|单击|点选|点按|点开|点进|轻点|按下|点|戳|摁|按(?![钮照]))${ONCE}`;
export const TYPE = oneOf`(?:输入(?![框栏])|填写|填入(?![职库])|[填写]${UP}|[填写]${INTO}|键入|录入|写入|敲入|打上(?![勾钩])|粘贴|填|写|输(?![入出])|(?<=[里中框])[打敲](?![开印勾钩个]))${ONCE}`;
export const CHANGE = oneOf`(?:修改|更改|设置|设定|指定|重写|重填|调整|替换|切换|更新|改|设|换|调|置|定|弄)(?:为|成|到|回)|[定设改约]在|切[到成]|就叫|就定|(?<![修更整批])改(?![为成到回变动完好改])`;
export const CHOOSE = oneOf`(?:选择(?![框器])|选${MIDDLE}|选取|选${UP}|选为|选${INTO}|挑选|挑|(?<![勾筛全复单多点可])选(?![项框择]))${ONCE}`;
export const TICK = oneOf`勾选(?!框)上?|勾上|勾中|打勾|打上勾|打钩|打个[勾钩]|开启|开起来|启用|勾`;
export const UNTICK = oneOf`取消勾选|取消选中|取消选择|去掉勾选|取消打勾|不要勾选?|不勾选?|去勾选|反选|禁用|停用`;
export const CLEAR = oneOf`清空|清除|清掉|置空|留空|删干净|删光`;
export const CLOSE = oneOf`关闭|关掉|关上|关了|叉掉`;
export const OPEN = oneOf`打开|进入|前往|访问|跳转到|跳转至|跳到|转到|切换[到至成为]|切[到成去]|换到|回到|展开|收起|折叠|查看|只看|只显示|筛选出?|去(?!掉)`;
export const HOVER = oneOf`(?:把|将)?(?:鼠标|光标)(?:指针)?(?:移动|移|悬停|悬浮|停留|停|放|滑|指|划)(?:到|至|在|向|入|过)?|(?:悬停|悬浮)(?:到|在|于)?`;
export const VERIFY = oneOf`检查|验证(?!码)|校验(?!码)|确认|断言|确保|核对|核实|判断|预期(?:结果)?|期望(?:结果)?|看看|看一?下|瞧瞧`;
export const WAIT = oneOf`等待|等到|等(?![级于])`;
export const EXTRACT = oneOf`返回|提取|获取|抓取|读取|取出|记下|记录下?|拿到|拿|输出|收集|列出|统计|告诉我|给我|取(?![消件])|读|抓`;
/** Verbs that are usually the very word on a button. */
export const BUTTON_VERB = oneOf`保存|提交|发送|登录|登陆|退出|注册|新建|新增|创建|添加|删除|删掉|移除|取消|确定|重置|查询|下载|导出|发布|编辑|结算|同意|接受`;

export const ANY_VERB = oneOf`
  双击|右键|右击|${UNTICK}|${TICK}|${CLICK}|${CHANGE}|${TYPE}|${CHOOSE}|${CLEAR}|${CLOSE}|${HOVER}|${OPEN}|${VERIFY}|${WAIT}|${EXTRACT}|
  ${BUTTON_VERB}|搜索|搜|查找|敲|回车|滚动|拖|上传|刷新|后退|翻`;
