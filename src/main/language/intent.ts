export interface Intent {
  verb: string;
}
