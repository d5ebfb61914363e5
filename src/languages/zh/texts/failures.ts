import type { Found, LoadProblem, Reason, Subject } from '../../../shared/failure';
import { brief } from '../../description-parts';
import type * as en from '../../en/texts/failures';
import { FOUND_STATES } from './checks';

const LOAD_PROBLEMS: Record<LoadProblem, string> = {
  unknownHost: '找不到这个网站。请检查拼写；如果是内网站点，请确认已连上 VPN。',
  refused: '网站拒绝了连接。请检查网址，并确认网站已经启动。',
  offline: '当前没有网络。请联网后重试。',
  proxy: '网络代理没有放行。请检查网址和系统的代理设置。',
  slow: '网站长时间没有响应。请稍后重试。',
  certificate: '它的安全证书不受信任，或者它不支持 https。',
  credentials: '网站需要用户名和密码。',
  redirects: '网站在不停地跳转。',
  serverError: '网站返回了错误页面。',
  other: '网站没有返回可显示的内容。请检查网址后重试。',
};

const quoted = (text: string): string => `“${brief(text)}”`;

function found(actual: Found): string {
  switch (actual.kind) {
    case 'text':
      return actual.text === '' ? '实际为空。' : `实际是${quoted(actual.text)}。`;
    case 'nearest':
      return `最接近的文字是${quoted(actual.text)}。`;
    case 'present':
      return `页面上显示着${quoted(actual.text)}。`;
    case 'count':
      return `实际有 ${actual.count} 个。`;
    case 'state':
      return `它现在${FOUND_STATES[actual.state][Number(actual.holds)]}。`;
    case 'nothing':
      return '页面上没有类似的内容。';
  }
}

function explain(reason: Reason, { element = '这个元素', step, factsOnly }: Subject): string {
  const advice = (text: string): string => (factsOnly ? '' : text);
  switch (reason.is) {
    case 'missing':
      return `页面上没有${element}。${advice('如果它稍后才出现，可以先加一步等待。')}`;
    case 'hidden':
      return `${element}在页面上，但被隐藏了。${advice('请先展开它所在的菜单或区域。')}`;
    case 'ambiguous':
      return `页面上现在有 ${reason.count} 处符合${element}。${advice('请说明是哪一个，或直接指给我看。')}`;
    case 'covered':
      return `${element}被${reason.by ? quoted(reason.by) : '别的内容'}挡住了。${advice('请先把它关掉，或等它消失。')}`;
    case 'disabled':
      return `${element}处于禁用状态。${advice('可能需要先填写或选择别的内容。')}`;
    case 'readOnly':
      return `${element}是只读的。${advice('如果它会弹出列表或日历，请点开后再选择。')}`;
    case 'notEditable':
      return `${element}不是这类输入框。${advice('可以先点它一下试试。')}`;
    case 'unreachable':
      return `${element}在可见区域之外，或一直在变化。${advice('请先滚动到它或稍等，然后重试。')}`;
    case 'noOption':
      return `${element}里没有可选的${quoted(reason.wanted)}。${reason.options.length > 0 ? `现有选项：${reason.options.slice(0, 12).map(quoted).join('、')}。` : ''}`;
    case 'notTaken':
      return reason.actual === undefined
        ? `${element}没有变化。网站可能不允许这样操作。`
        : `${element}没有接受这个值，它现在${reason.actual === '' ? '是空的' : `是${quoted(reason.actual)}`}。${advice('请检查它要求的格式。')}`;
    case 'checkFalse':
      return `检查未通过：${step.replace(/^检查/, '预期')}。${found(reason.actual)}`;
    case 'timedOut':
      return `等了 ${reason.seconds} 秒，仍没有${step}。${found(reason.actual)}`;
    case 'lacking':
      return `${element}里没有${quoted(reason.wanted)}。${reason.actual ? `现有内容：${quoted(reason.actual)}。` : '它是空的。'}`;
    case 'loadFailed':
      return `打不开 ${brief(reason.url)}：${LOAD_PROBLEMS[reason.cause]}`;
    case 'notWebAddress':
      return '只能打开以 http 或 https 开头的网址。';
    case 'noHistory':
      return '这个方向上没有可去的页面。';
    case 'fileMissing':
      return `找不到文件 ${reason.path}。${advice('请给出完整路径。')}`;
    case 'noFileChooser':
      return `${element}没有弹出文件选择框。${advice('请指明上传按钮或上传框。')}`;
    case 'noSuchTab':
      return `现在只打开了 ${reason.open} 个标签页。`;
    case 'noNewTab':
      return '录制时这一步打开了新标签页，这次没有。';
    case 'noDownload':
      return '录制时这一步下载了文件，这次没有。';
    case 'downloadFailed':
      return `下载开始了，但没有完成。${advice('请重试。')}`;
    case 'unknownKey':
      return `不认识按键${quoted(reason.keys)}。可以用 Enter、Tab、Escape 这样的名称。`;
    case 'tabClosed':
      return `标签页已被关闭。${advice('已录的步骤都还在，重新打开页面即可继续。')}`;
    case 'crashed':
      return `页面崩溃了。${advice('已录的步骤都还在，刷新即可继续。')}`;
    case 'hung':
      return `页面没有响应。${advice('已录的步骤都还在，请稍等或刷新。')}`;
    case 'stopped':
      return '已停止。';
    case 'unexpected':
      return `这一步没有成功，可能是页面恰好发生了变化。${advice('请重试。')}`;
  }
}

export const failures: typeof en.failures = { explain };
