import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { serveSite } from '../support/site';
import { sheetOf, staffPages } from './staff-site';

async function serveStaffSite() {
  const { pages, ...rest } = staffPages();
  const site = await serveSite(pages);
  onTestFinished(site.close);
  return { ...site, ...rest, url: `${site.origin}/` };
}

/** A tester with a site of their own, who can drop files on the window. */
export async function withStaffSite(sessions, { site, ...options } = {}) {
  const tester = sessions.open(options);
  const own = site ?? (await serveStaffSite());
  const write = (name, content) => {
    const file = path.join(tester.home, name);
    fs.writeFileSync(file, typeof content === 'string' ? content : sheetOf(content));
    return file;
  };
  const settled = () => expect.poll(() => tester.shown.imports.open.phase, { timeout: 55_000 }).not.toBe('running');
  return Object.assign(tester, {
    site: own,
    write,
    settled,
    cases: () => tester.session.imports.cases({ page: 0 }).cases,
    statuses: () => tester.cases().map(({ status }) => status),
    queue: () => tester.shown.imports.open.queue,
    script: (name) => fs.readFileSync(path.join(tester.folder, `${name}.mjs`), 'utf8'),
    /** Reads the file, confirms the address, and gives the reply that comes when all cases have been tried. */
    async importFile(content, name = 'cases.csv') {
      await tester.say(`/aee import ${write(name, content)}`);
      return tester.runTests(`/aee import start ${own.url}`);
    },
  });
}
