import { Chrono, configuration } from 'chrono-node/en';

/** With the month first and with the day first, since 03/05/2026 can be either. */
export const dateReaders = [false, true].map(
  (dayFirst) => new Chrono(configuration.createConfiguration(true, dayFirst)),
);

/** The first three letters of each month. */
export const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** Dates and their parts. */
export const dates = {
  /** Says nothing in a date, and is taken out before it is read. */
  filler: String.raw`(?<=\d)(?:st|nd|rd|th)\b|\b(?:of|the|\w+day)\b`,
  afterYear: '',
  afterMonth: '',
  afterDay: '',
  /** Makes a value look like a date. */
  monthAndDay: String.raw`\b(?:${months.join('|')})\w* \d`,
  /** A day of the month that a calendar shows. Captures the day. */
  dayOfMonth: String.raw`(?:the )?(\d\d?)(?:st|nd|rd|th)(?: of th(?:is|e) month)?`,
};

/** Words in the names of a date field, and of the arrows of its calendar. */
export const calendar = {
  field: 'date|calendar|picker',
  year: 'year',
  month: 'month',
  next: 'next|right',
  previous: 'prev|left',
};
