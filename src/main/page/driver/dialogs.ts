import type { BrowserContext, Dialog } from 'playwright-core';
import type { DialogAnswer } from '../../../shared/step';
import { resolveText, type Values } from '../../../shared/text';

export interface DialogQuestion {
  kind: DialogAnswer['kind'];
  message: string;
  defaultText: string;
}

export type AskDialog = (question: DialogQuestion) => Promise<DialogAnswer>;

/** How the dialogs of the step in hand are answered. */
interface Answering {
  recorded: DialogAnswer[];
  values: Values;
  ask?: AskDialog;
}

/** Answers `alert`, `confirm` and `prompt`, and keeps each answer for the step that caused it. */
export class Dialogs {
  plan: Answering | undefined;
  answered: { message: string; answer: DialogAnswer }[] = [];
  private open = 0;

  constructor(
    context: BrowserContext,
    private readonly askStray?: AskDialog,
  ) {
    context.on('dialog', (dialog) => {
      this.open++;
      // The tab may be closed while the tester decides.
      void this.answer(dialog)
        .catch(() => undefined)
        .finally(() => this.open--);
    });
  }

  get isOpen(): boolean {
    return this.open > 0;
  }

  private async answer(dialog: Dialog): Promise<void> {
    const kind = dialog.type() as DialogAnswer['kind'];
    if (kind === 'beforeunload') return dialog.accept();

    const question = { kind, message: dialog.message(), defaultText: dialog.defaultValue() };
    const { recorded = [], values = {}, ask = this.askStray } = this.plan ?? {};
    const unasked: DialogAnswer = { kind, accept: kind === 'alert' };
    const known = recorded[0]?.kind === kind ? recorded.shift() : undefined;
    const answer = known ?? (await ask?.(question).catch(() => undefined)) ?? unasked;
    this.answered.push({ message: question.message, answer });
    if (!answer.accept) return dialog.dismiss();
    // A prompt that is accepted as it stands gives its default, in the script too.
    return dialog.accept(answer.text === undefined ? question.defaultText : resolveText(answer.text, values));
  }
}
