export interface MessageMarks {
  isRed: (colour: string) => boolean;
  /** Its class or id calls it an error. */
  isNamedError: (element: Element) => boolean;
  /** Its class or its colour says that all is well, or that it only informs. */
  isMarkedFine: (element: Element) => boolean;
}

/** Runs in the page. How sites mark what a message is. */
export function messageMarks(): MessageMarks {
  const channels = (colour: string): number[] => colour.match(/[\d.]+/g)?.map(Number) ?? [];
  const namesOf = (element: Element): string => `${element.getAttribute('class') ?? ''} ${element.id}`;
  const isGreen = (colour: string): boolean => {
    const [red = 0, green = 0, blue = 0, alpha = 1] = channels(colour);
    return alpha > 0.5 && green > red + 12 && green > blue + 8;
  };
  return {
    isRed(colour) {
      const [red = 0, green = 0, blue = 0, alpha = 1] = channels(colour);
      return alpha > 0.5 && red > 110 && red > green * 1.8 && red > blue * 1.6 && Math.abs(green - blue) < 60;
    },
    isNamedError: (element) => /(^|[\s_-])(error|danger|invalid|fail(ed|ure)?)\b/i.test(namesOf(element)),
    isMarkedFine(element) {
      const { color, backgroundColor } = getComputedStyle(element);
      const isNamed = /(^|[\s_-])(success|info|ok|positive|primary)\b/i.test(namesOf(element));
      return isNamed || isGreen(color) || isGreen(backgroundColor);
    },
  };
}
