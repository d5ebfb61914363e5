import type { Device } from '../../shared/device';
import type { Environment } from '../../shared/environment';
import type { Language } from '../../shared/language';
import type { DataRow } from '../../shared/recording';
import type { Values } from '../../shared/text';
import { readBaseUrl } from '../library/environments';
import type { Library } from '../library/library';
import type { OpenStage } from '../page/stage';
import type { Fork } from '../runner/launcher';

/** An environment, an address, or both. `label` names it in results, in words that ask for the same place again. */
export type Place = Environment & { label: string };

export async function findPlace(
  library: Library,
  name: string | undefined,
  address: string | undefined,
): Promise<Place> {
  const named = name === undefined ? { name: '', baseUrl: '', values: {} } : await library.environment(name);
  const baseUrl = address === undefined ? undefined : readBaseUrl(address);
  return {
    ...named,
    baseUrl: baseUrl ?? (named.baseUrl && readBaseUrl(named.baseUrl)),
    label: [named.name, baseUrl].filter(Boolean).join(' · '),
  };
}

/** Everything that the tests of one run have in common. The window and the command line each make one. */
export interface Plan {
  library: Library;
  language: Language;
  environment: Place;
  /** They go before the environment's, and may be secrets. */
  values?: Values;
  /** The data row of the test in hand, which goes before all other values. */
  row?: DataRow;
  /** The secret that is known for a variable on the site of `url`. */
  secretFor: (url: string, name: string) => string | undefined;
  /** For a test that has no language and time zone of its own. */
  region?: Omit<Device, 'screen'>;
  /** Records may upload files that nobody chose on this computer. */
  allowsUploads?: boolean;
  retriesFailed?: boolean;
  workers?: number;
  openStage: OpenStage;
  /** For a test that is only a script. */
  fork: Fork;
  /** Starts what serves an address, if that is the app itself. */
  beforeOpening?: (url: string) => Promise<void>;
  signal: AbortSignal;
}
