import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { serveSite } from '../support/site';
import { officePages, recordings } from './office';

export async function serveOffice(edits) {
  const site = await serveSite(officePages(edits));
  onTestFinished(site.close);
  return site;
}

/** A tester who has recorded these tests of the office site. `change` edits that site. */
export async function withTests(sessions, names, options) {
  const site = await serveOffice();
  const tester = sessions.open(options);
  for (const name of names)
    await tester.say([...recordings(site.origin)[name], `finish as ${name}`].join('\n'), 'saved');
  return Object.assign(tester, {
    site,
    change: (...edits) => Object.assign(site.routes, officePages(edits)),
    read: (file) => fs.readFileSync(path.resolve(tester.folder, file), 'utf8'),
    statuses: () => Object.fromEntries(tester.shown.run.tests.map(({ name, status }) => [name, status])),
    /** Answers the form that a run has put up, and gives the run's closing reply. */
    giveSecret(value, status) {
      const { fields } = tester.shown.session.form;
      expect(fields).toHaveLength(1);
      return tester.runTests(
        () => tester.session.submitForm({ values: { [fields[0].name]: value }, remember: false }),
        status,
      );
    },
  });
}
