import type { Language } from '../../shared/language';
import type { DialogAnswer, Step } from '../../shared/step';
import type { CapturedStep } from '../page/capture/capture';
import type { DialogQuestion } from '../page/driver/dialogs';
import type { Credentials } from '../page/stage';
import type { Agenda } from './agenda';

export interface CredentialsRequest {
  origin: string;
  /** The secret variable that will hold the password. */
  variable: string;
  /** The user name that the site has just turned down. */
  refused?: string;
}

/** What only a person can answer. Where nobody does, a dialog is cancelled and a site gets no trust and no password. */
export interface TesterAnswers {
  /** The rest of the message may hold the answer already. */
  answerDialog: (dialog: DialogQuestion, agenda?: Agenda) => Promise<DialogAnswer>;
  /** For a dialog that opens while no step is being performed. */
  answerStrayDialog: (dialog: DialogQuestion) => Promise<DialogAnswer>;
  trustCertificate: (origin: string) => Promise<boolean>;
  giveCredentials: (request: CredentialsRequest) => Promise<Credentials | undefined>;
  /** The page is waiting for one of these answers, so no time limit should run. */
  isAsked: () => boolean;
}

/** Whoever attends a live test. An unattended run gives only a language. */
export interface Tester extends Partial<TesterAnswers> {
  language: () => Language;
  /** Nobody watches and no script comes of it, so steps leave out what only serves those. */
  isAway?: boolean;
  /** What lets the test into its site. A page that shows one gets no picture. */
  tokens?: string[];
  /** A fresh profile is ready, and has opened no page yet. */
  onFreshSite?: () => Promise<void>;
  onPerforming?: (step: Step) => void;
  onHandStep?: (step: CapturedStep) => void;
  onCrash?: () => void;
}
