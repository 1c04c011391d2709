import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Its license files; or if it ships none, the notice at the head of its code. */
function licenseIn(folder: string) {
  const read = (file: string) => readFileSync(join(folder, file), 'utf8').trim();
  const files = readdirSync(folder).filter((file) => /^(licen[sc]e|copying|notice|copyright)/i.test(file));
  if (files.length > 0) return files.map(read).join('\n\n');
  const { main, license } = JSON.parse(read('package.json'));
  const heading = /^\/\*.*?\*\//s.exec(read(main))?.[0];
  if (!license || !heading?.includes('Copyright')) throw new Error(`${folder} carries no license notice.`);
  return `License: ${license}\n\n${heading}`;
}

/** Every npm package that the app depends on at run time, directly or not. */
export function noticesOfPackages(app: string) {
  const lock: { packages: Record<string, { version: string; dev?: boolean; devOptional?: boolean }> } = JSON.parse(
    readFileSync(join(app, 'package-lock.json'), 'utf8'),
  );
  return Object.entries(lock.packages)
    .filter(([folder, { dev, devOptional }]) => folder && !dev && !devOptional && !folder.includes('/@types/'))
    .map(([folder, { version }]) => ({
      name: `${folder.split('node_modules/').at(-1)} ${version}`,
      text: licenseIn(join(app, folder)),
    }));
}
