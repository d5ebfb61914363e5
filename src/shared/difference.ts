/** The ways in which a replayed step can differ from the recorded one. */
export type DifferenceKind =
  | 'error'
  | 'errorMissing'
  | 'otherMessage'
  | 'wrongPage'
  | 'stayed'
  | 'formStayed'
  | 'formMissing'
  | 'signInWall'
  | 'heading'
  | 'dialogMissing'
  | 'dialogStayed'
  | 'noticeMissing'
  | 'emptyResult'
  | 'notEmpty'
  | 'listUnchanged'
  | 'fieldValue'
  | 'fieldTicked'
  | 'fieldUnticked'
  | 'dataEmpty'
  | 'dataShape'
  | 'downloadMissing'
  | 'otherDownload'
  | 'nothingHappened'
  | 'textMissing';

export interface Difference {
  kind: DifferenceKind;
  expected?: string;
  actual?: string;
}
