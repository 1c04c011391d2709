import type { AriaAttributes } from 'react';
import type { Path, TypedVariant } from '../engine/model';
import { edit } from '../project/editing';
import { Picker } from '../widgets/Picker';
import { FileTools } from './FileTools';
import { LiveInput } from './LiveInput';
import { useReferences } from './references';

interface Props extends AriaAttributes {
  id: string;
  path: Path;
  variant: TypedVariant;
  text: string;
  byDefault: string;
}

const mostInPlainList = 8;

/** The control for one value: a text box, a short list or a list to search. */
export function TypedControl({ path, variant, text, byDefault, ...control }: Props) {
  const references = useReferences(variant.refersTo, path);
  const choose = (value: string) => void edit([{ do: 'type', path, text: value }]);
  const { choices, isClosed, refersTo, unit, otherUnits } = variant;

  if (isClosed && (choices.length <= mostInPlainList || path.at(-1) === 'check')) {
    const usual = choices.find((choice) => choice.value === byDefault);
    return (
      <select {...control} value={text} onChange={(event) => choose(event.target.value)}>
        <option value="">{usual ? `${usual.label} (default)` : ''}</option>
        {text && !choices.some((choice) => choice.value === text) && <option>{text}</option>}
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value} title={choice.note?.replaceAll('`', '')}>
            {choice.label}
          </option>
        ))}
      </select>
    );
  }
  const placeholder = byDefault && `${byDefault} (default)`;
  if (isClosed || (refersTo !== '' && refersTo !== 'path')) {
    return (
      <>
        <Picker
          {...control}
          value={text}
          choices={[...choices, ...references]}
          placeholder={placeholder}
          onChange={choose}
        />
        {refersTo === 'file' && <FileTools path={path} />}
      </>
    );
  }
  const unitsToType = unit || otherUnits.includes('plain number') ? '' : otherUnits;
  return (
    <>
      <LiveInput
        {...control}
        path={path}
        value={text}
        unit={unit}
        placeholder={placeholder || unitsToType}
        title={unit ? `You may type any unit, such as ${otherUnits}.` : undefined}
        list={choices.length > 0 ? `${control.id}-words` : undefined}
      />
      {choices.length > 0 && (
        <datalist id={`${control.id}-words`}>
          {choices.map(({ value }) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
    </>
  );
}
