import { Plus, X } from 'lucide-react';
import { createContext, useContext, useId } from 'react';
import type { Key, Path, TableVariant, Tree, TypedVariant, Variant } from '../engine/model';
import { edit } from '../project/editing';
import { IconButton } from '../widgets/IconButton';
import { Collection } from './Collection';
import { FormFields } from './FormFields';
import { ListControl } from './ListControl';
import { hasError, Problems, useProblems } from './Problems';
import { Sentence } from './Sentence';
import { TableEditor } from './TableEditor';
import { TypedControl } from './TypedControl';
import { VariantSelect } from './VariantSelect';

interface Props {
  declared: Key;
  path: Path;
  value: Tree | undefined;
  /** Its holder shows its name and the ways to give it. */
  hidesHead?: boolean;
}

/** A series is declared once for flows and levels, so a table within one has the columns of the key that it is for. */
const OuterTable = createContext<TableVariant | undefined>(undefined);

const wideKeys = ['title', 'project', 'description', 'check', 'at'];

/** The item, if this is a list of names or numbers. One name stands for a list of one. */
function plainItem(variants: Variant[], shown: Variant | undefined): TypedVariant | undefined {
  const list = shown?.kind === 'typed' && shown.refersTo ? variants.find((way) => way.kind === 'list') : shown;
  const item = list?.kind === 'list' && list.item.length === 1 ? list.item[0] : undefined;
  return item?.kind === 'typed' ? item : undefined;
}

/** One key of a form, drawn from its declaration. */
export function Field({ declared, path, value, hidesHead }: Props) {
  const id = useId();
  const { label, variants } = declared;
  const chosen = declared.name === 'check' && variants[0]?.kind === 'typed' ? variants[0].choices : [];
  const help = chosen.find((choice) => choice.value === value?.text)?.note || declared.help;
  const table = useContext(OuterTable) ?? variants.find((way) => way.kind === 'table');
  const isBlank = value?.variant === undefined && !value?.text;
  const isAlwaysDrawn = variants[0]?.kind !== 'form' && variants[0]?.kind !== 'table';
  const current = isBlank && isAlwaysDrawn && variants.length > 0 ? 0 : value?.variant;
  const shown = current === undefined ? undefined : variants[current];
  const item = plainItem(variants, shown);
  const isSingle = item !== undefined || shown?.kind === 'typed';
  const holdsFields = !isSingle && shown !== undefined && shown.kind !== 'table';
  const problems = useProblems(path);
  const isWide =
    wideKeys.includes(declared.name) ||
    !isSingle ||
    item ||
    variants.length > 1 ||
    (shown?.kind === 'typed' && shown.refersTo === 'file');

  function control() {
    if (item) {
      const items = (value?.entries ?? (value?.text ? [value] : [])).map((entry) => entry.text ?? '');
      return <ListControl id={id} path={path} item={item} items={items} />;
    }
    if (!shown) return value?.text && <code className="as-text">{value.text}</code>;
    switch (shown.kind) {
      case 'typed':
        return (
          <TypedControl
            id={id}
            aria-describedby={`${id}-note`}
            aria-invalid={hasError(problems)}
            path={path}
            variant={shown}
            text={value?.text ?? ''}
            byDefault={declared.default}
          />
        );
      case 'form':
        return <FormFields form={shown.form} path={path} value={value} />;
      case 'table':
        return <TableEditor label={label} path={path} variant={table ?? shown} rows={value?.entries ?? []} />;
      default:
        return <Collection label={label} path={path} variant={shown} value={value} />;
    }
  }

  const tools = (
    <>
      {isBlank && current === undefined && variants.length === 1 ? (
        <IconButton icon={Plus} label={`Add ${label}`} onClick={() => edit([{ do: 'reshape', path, variant: 0 }])} />
      ) : (
        !item?.refersTo && (
          <VariantSelect label={`How to give ${label}`} path={path} variants={variants} current={current} />
        )
      )}
      {!isSingle && value && !declared.isRequired && shown?.kind !== 'named' && (
        <IconButton icon={X} label={`Remove ${label}`} onClick={() => edit([{ do: 'remove', path }])} />
      )}
    </>
  );
  const note = help && (
    <p className="help" id={`${id}-note`}>
      <Sentence text={help} />
    </p>
  );

  if (isSingle) {
    return (
      <div className={isWide ? 'field wide' : 'field'}>
        <div className={hidesHead ? 'unseen' : 'field-head'}>
          <label htmlFor={id}>{label}</label>
          {!hidesHead && tools}
        </div>
        {control()}
        {problems.length > 0 ? <Problems id={`${id}-note`} problems={problems} /> : note}
      </div>
    );
  }
  return (
    <fieldset className="field wide group" aria-label={label}>
      {!hidesHead && (
        <div className="field-head">
          <h3>{label}</h3>
          {tools}
        </div>
      )}
      {!value?.entries?.length && note}
      <OuterTable value={table}>{control()}</OuterTable>
      {!holdsFields && <Problems problems={problems} />}
    </fieldset>
  );
}
