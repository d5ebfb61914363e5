import { strict } from 'chrono-node/zh/hans';
import type * as en from '../../en/words/dates';

export const dateReaders: typeof en.dateReaders = [strict];

/** Months are numbered. */
export const months: typeof en.months = [];

export const dates: typeof en.dates = {
  filler: '',
  afterYear: '年',
  afterMonth: '月',
  afterDay: '[日号]',
  monthAndDay: String.raw`\d月\d`,
  dayOfMonth: String.raw`(?:(?:本|这个|当)月的?)? ?(\d\d?) ?[号日]`,
};

export const calendar: typeof en.calendar = {
  field: '日期|时间',
  year: '年',
  month: '月',
  next: '下|后',
  previous: '上|前',
};
