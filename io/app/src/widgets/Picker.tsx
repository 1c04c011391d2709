import { useCombobox } from 'downshift';
import { ChevronDown } from 'lucide-react';
import { type AriaAttributes, type CSSProperties, useLayoutEffect, useRef, useState } from 'react';
import type { Choice } from '../engine/model';

interface Props extends AriaAttributes {
  id: string;
  value: string;
  choices: Choice[];
  placeholder?: string;
  onChange(value: string): void;
}

export const asChoices = (names: string[]): Choice[] => names.map((name) => ({ value: name, label: name }));

const mostShown = 100;
const folded = (text: string) => text.toLowerCase().replace(/[-_]/g, ' ');

/** What was typed comes first, then the names that begin with it, then the rest in their own order. */
function rankOf({ value }: Choice, search = '') {
  const [name, typed] = [folded(value), folded(search).trim()];
  return name === typed ? 0 : name.startsWith(typed) ? 1 : 2;
}

/** The list is fixed to the window, so that no panel cuts it off. */
function placeBeside(field: HTMLElement): CSSProperties {
  const { left, right, top, bottom, width } = field.getBoundingClientRect();
  const opensDown = innerHeight - bottom > Math.min(top, 220);
  return {
    minWidth: width,
    maxHeight: Math.min(300, (opensDown ? innerHeight - bottom : top) - 10),
    ...(left + 340 < innerWidth ? { left } : { right: innerWidth - right }),
    ...(opensDown ? { top: bottom + 2 } : { bottom: innerHeight - top + 2 }),
  };
}

/** A list that is searched by typing. What is typed is taken as it is if it matches nothing, for the engine to judge. */
export function Picker({ id, value, choices, placeholder, onChange, ...aria }: Props) {
  const [search, setSearch] = useState<string>();
  const words = folded(search ?? '').split(' ');
  const items = choices
    .filter((choice) => words.every((word) => folded(`${choice.value} ${choice.label}`).includes(word)))
    .sort((a, b) => rankOf(a, search) - rankOf(b, search))
    .slice(0, mostShown);

  function take(text: string | undefined) {
    if (text !== undefined && text !== value) onChange(text);
    setSearch(undefined);
  }

  const box = useCombobox({
    items,
    inputId: id,
    inputValue: search ?? value,
    selectedItem: null,
    itemToString: (item) => item?.value ?? '',
    onSelectedItemChange: ({ selectedItem }) => selectedItem && take(selectedItem.value),
  });
  // Enter takes an exact or only match, unless a number was typed, which may be meant as it is.
  const isCertain = items.length === 1 || (items[0] && rankOf(items[0], search) === 0);
  const match = search && isCertain && !/^[\d.]+$/.test(search) ? items[0]?.value : undefined;
  const finishTyping = () => box.highlightedIndex < 0 && take(match ?? search?.trim());

  const field = useRef<HTMLDivElement>(null);
  const [place, setPlace] = useState<CSSProperties>();
  useLayoutEffect(() => {
    if (!box.isOpen) return;
    const follow = () => field.current && setPlace(placeBeside(field.current));
    follow();
    addEventListener('scroll', follow, true);
    return () => removeEventListener('scroll', follow, true);
  }, [box.isOpen]);

  return (
    <div className="picker" ref={field}>
      <input
        {...box.getInputProps({
          ...aria,
          'aria-labelledby': undefined,
          placeholder,
          spellCheck: false,
          onFocus: (event) => event.currentTarget.select(),
          onChange: (event) => setSearch(event.currentTarget.value),
          onBlur: () => box.highlightedIndex < 0 && take(search?.trim()),
          onKeyDown: (event) => {
            if (event.key === 'Escape') setSearch(undefined);
            if (event.key === 'Escape' && box.isOpen) event.preventDefault();
            if (event.key === 'Enter') finishTyping();
          },
        })}
      />
      <ChevronDown />
      <ul
        {...box.getMenuProps({ 'aria-label': 'Choices', onMouseDown: (event) => event.preventDefault() })}
        style={place}
        hidden={!box.isOpen || items.length === 0}
      >
        {box.isOpen &&
          items.map((item, index) => (
            <li key={item.value} {...box.getItemProps({ item, index })} data-active={index === box.highlightedIndex}>
              {item.value}
              {item.note && <small>{item.note}</small>}
            </li>
          ))}
      </ul>
    </div>
  );
}
