const confirmationMs = 4000;

/** One short line about what a button did. A problem stays until it is dismissed or replaced. */
export class Notice {
  current = $state.raw<{ text: string; isProblem: boolean }>();
  #timer: number | undefined;

  confirm(text: string): void {
    this.dismiss();
    this.current = { text, isProblem: false };
    this.#timer = window.setTimeout(() => {
      this.dismiss();
    }, confirmationMs);
  }

  complain(text: string): void {
    this.dismiss();
    this.current = { text, isProblem: true };
  }

  dismiss(): void {
    clearTimeout(this.#timer);
    this.current = undefined;
  }
}
