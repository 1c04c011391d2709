import { toBytes } from '../engine/bytes';
import type { Snapshot } from '../engine/model';

const folder = '../../../../scenarios/';
const texts = import.meta.glob<string>('../../../../scenarios/**/*.*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const files = Object.entries(texts).map(([path, text]) => ({
  name: path.slice(folder.length),
  text,
  bytes: toBytes(new TextEncoder().encode(text)),
}));

/** The first sentence of the comment that it begins with. */
function blurbOf(text: string) {
  const comment = /^(#.*\n)+/.exec(text)?.[0].replace(/\s*#\s*/g, ' ') ?? '';
  return /^.*?\.(?=\s|$)/.exec(comment.trim())?.[0] ?? '';
}

/** The scenarios of the repository, each with the data files that it mentions. */
export const examples = files
  .filter(({ name }) => name.endsWith('.yaml'))
  .map(({ name, text, bytes }) => {
    const data = files.filter((file) => !file.name.endsWith('.yaml') && text.includes(file.name));
    const snapshot: Snapshot = { name, bytes, files: data.map((file) => ({ name: file.name, bytes: file.bytes })) };
    return { title: /^title: (.*)$/m.exec(text)?.[1] ?? name, blurb: blurbOf(text), snapshot };
  })
  .sort((a, b) => a.title.localeCompare(b.title));
