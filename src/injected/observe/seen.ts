export type ControlKind =
  | 'button'
  | 'link'
  | 'field'
  | 'select'
  | 'dropdown'
  | 'checkbox'
  | 'switch'
  | 'radio'
  | 'option'
  | 'tab'
  | 'menuitem'
  | 'file'
  | 'slider'
  | 'clickable';

export type Area =
  | 'dialog'
  | 'popup'
  | 'notice'
  | 'table'
  | 'row'
  | 'cell'
  | 'columnHeading'
  | 'list'
  | 'heading'
  | 'form'
  | 'nav'
  | 'header'
  | 'footer'
  | 'sidebar'
  | 'frame'
  | 'spinner'
  | 'image';

export type Colour = 'red' | 'orange' | 'yellow' | 'green' | 'blue' | 'purple' | 'grey';

export interface Name {
  text: string;
  /** `own` is given by the markup, `beside` by standing next to it, and `tip` is a placeholder or a tooltip. */
  from: 'own' | 'beside' | 'tip';
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** An element or a run of text that matters to a person reading the page. Nodes are listed in reading order. */
export interface SeenNode {
  /** The index of its parent, or -1. */
  parent: number;
  /** `#text` for a run of text that stands among elements. */
  tag: string;
  /** Tag and first class: siblings that share it are items of one kind. */
  shape: string;
  /** All its visible text, or none when that is too long to be a name. */
  text: string;
  /** It has words of its own, and not only those of its children. */
  worded?: boolean;
  box: Box;
  control?: ControlKind;
  area?: Area;
  names?: Name[];
  /** Its id, name and classes, which often say what it is for. */
  hints?: string;
  icon?: string[];
  colour?: Colour;
  href?: string;
  /** `text`, `date`, `textarea`, `editor` and so on. */
  inputType?: string;
  /** Never set for a password. */
  value?: string;
  options?: string[];
  multiple?: boolean;
  filled?: boolean;
  checked?: boolean;
  expanded?: boolean;
  /** The tab, link or option that is the current one of its set. */
  current?: boolean;
  /** It offers a list or a calendar as one types. */
  suggests?: boolean;
  /** The one button that sends its form. */
  submits?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  focused?: boolean;
  /** The element of the last step. */
  previous?: boolean;
  /** It appeared after the last step began. */
  fresh?: boolean;
  /** A modal dialog lies over it. */
  behind?: boolean;
  /** Not drawn now, like the items of a closed menu. It has its opener's box. */
  hidden?: boolean;
}

export interface SeenFrame {
  nodes: SeenNode[];
  title: string;
  url: string;
  viewport: { width: number; height: number };
}
