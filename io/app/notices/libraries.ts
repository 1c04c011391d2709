import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (path: string) => readFileSync(path, 'utf8');
const fieldOf = (paragraph: string, name: string) =>
  new RegExp(`^${name}:(.*(?:\\n[ \\t].*)*)`, 'm').exec(paragraph)?.[1] ?? '';
const licenseOf = (paragraph: string) => fieldOf(paragraph, 'License').split('\n')[0]?.trim() ?? '';

/**
 * From a Debian copyright file: the paragraphs that cover these file patterns, and the full text of each license that
 * they or `licenses` name. The rest is about tests, manuals and other files that are not compiled in.
 */
function debianNotice(path: string, patterns: string[], licenses: string[] = []) {
  const paragraphs = read(path).split(/\n\s*\n/);
  const covering = patterns.map((pattern) => {
    const found = paragraphs.findLast((one) => fieldOf(one, 'Files').split(/\s+/).includes(pattern));
    if (!found) throw new Error(`${path} says nothing of ${pattern}.`);
    return found;
  });
  const names = [
    ...licenses,
    ...covering.flatMap((one) => [licenseOf(one), ...licenseOf(one).split(/,? (?:or|and) /)]),
  ];
  const texts = paragraphs.filter((one) => one.startsWith('License:') && names.includes(licenseOf(one)));
  const text = [...new Set([...covering, ...texts])]
    .join('\n\n')
    .replace(/^ \.$/gm, '')
    .replace(/^Files:\s+\*\n/gm, '');
  if (!text) throw new Error(`${path} does not hold the license.`);
  const common = new Set(text.match(/\/usr\/share\/common-licenses\/[\w.-]*\w/g));
  return [text, ...[...common].map(read)].join('\n\n');
}

/** The C and C++ libraries in the engine, from the Debian packages that it is built from. */
export function noticesOfLibraries(wasmBuild: string) {
  const libraries = /^LIBRARIES:PATH=(.*)$/m.exec(read(join(wasmBuild, 'CMakeCache.txt')))?.[1] ?? '';
  const share = join(libraries, '../debian/usr/share');
  const emscripten = join(share, 'doc/emscripten/copyright');
  const installed = (name: string) => `/usr/share/doc/${name}/copyright`;
  const runtime = ['libcxx', 'libcxxabi', 'compiler-rt'].map((name) => `system/lib/${name}/*`);
  const borrowedByJson = ['conversions/to_chars', 'output/serializer'].map(
    (name) => `include/nlohmann/detail/${name}.hpp`,
  );
  return Object.entries({
    Boost: debianNotice(installed('libboost1.74-dev'), [], ['BSL-1.0']),
    Emscripten: debianNotice(emscripten, ['*']),
    fast_float: debianNotice(installed('libfast-float-dev'), ['*']),
    fmt: debianNotice(installed('libfmt-dev'), ['*']),
    'JSON for Modern C++': debianNotice(installed('nlohmann-json3-dev'), ['*', ...borrowedByJson]),
    'LLVM runtime libraries': debianNotice(emscripten, runtime, ['Apache-2.0']),
    musl: read(join(share, 'emscripten/system/lib/libc/musl/COPYRIGHT')),
    NLopt: debianNotice(installed('libnlopt-dev'), ['*', 'src/algs/slsqp/*']),
    'yaml-cpp': debianNotice(installed('libyaml-cpp-dev'), ['*']),
  }).map(([name, text]) => ({ name, text }));
}
