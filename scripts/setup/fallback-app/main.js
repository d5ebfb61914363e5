// Makes `electron FOLDER` work in the fallback runtime, which comes without Electron's default app.
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { app } from 'electron';

const [given = '.'] = process.argv.slice(1).filter((word) => word[0] !== '-');
const root = path.resolve(given);
const { name, productName = name, version, main } = createRequire(import.meta.url)(path.join(root, 'package.json'));

app.name = productName;
app.setVersion(version);
app.setAppPath(root);
await import(pathToFileURL(path.resolve(root, main)).href);
