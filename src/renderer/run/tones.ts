import type { TestProgress } from '../../shared/results';

export const TONES: Record<TestProgress['status'], string> = {
  passed: 'tone-good',
  repaired: 'tone-warn',
  unsteady: 'tone-warn',
  differed: 'tone-warn',
  skipped: 'tone-warn',
  failed: 'tone-bad',
  running: 'tone-accent',
  waiting: '',
};
