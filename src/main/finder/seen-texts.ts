import type { View } from '../view/view';

const MOST_TEXTS = 5000;
const LENGTH = { least: 3, most: 60 };

/** The short texts of the pages that were looked at, since a tester goes on naming what has been removed. */
export class SeenTexts {
  private texts = new Set<string>();

  get all(): string[] {
    return [...this.texts];
  }

  /** Takes the view's texts in, and gives those of earlier views that it lacks and the line has. */
  goneAndSaid(view: View, line: string): string[] {
    const isName = (text: string): boolean => text.length >= LENGTH.least && text.length <= LENGTH.most;
    const shown = new Set(view.nodes.flatMap(({ worded, text }) => (worded && isName(text) ? text : [])));
    const gone = [...this.texts].filter((text) => !shown.has(text));
    this.texts = new Set([...gone, ...shown].slice(-MOST_TEXTS));
    return gone.filter((text) => line.includes(text));
  }
}
