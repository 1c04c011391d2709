import { Fragment } from 'react';
import { useStore } from '../project/store';

/** A message from the engine as a full sentence. A key that it sets off in backquotes is called by its field's label. */
export function Sentence({ text }: { text: string }) {
  const forms = useStore((state) => (state.view === 'Text' ? undefined : state.declarations?.forms));
  const labelOf = (name: string) => forms?.flatMap((form) => form.keys).find((key) => key.name === name)?.label;
  const whole = text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]\)?$/.test(text) ? '' : '.');
  return [...whole.matchAll(/`([^`]*)`|[^`]+|`/g)].map(({ 0: part, 1: key, index }) => {
    if (key === undefined) return <Fragment key={index}>{part}</Fragment>;
    const [, name = '', value] = /^(?:size\.)?(\w+):?(?: ([\w.-]+))?$/.exec(key) ?? [];
    const label = labelOf(name);
    return label ? <b key={index}>{value ? `${label}: ${value}` : label}</b> : <code key={index}>{key}</code>;
  });
}
