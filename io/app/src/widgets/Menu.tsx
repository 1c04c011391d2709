import { type ReactNode, useId, useRef } from 'react';

interface MenuItem {
  label: string;
  note?: string;
  run(): void;
}

interface Props {
  items: MenuItem[];
  children: ReactNode;
  className?: string;
  label?: string;
}

/** A button that opens a list of commands. The browser closes the list on Escape or a click elsewhere. */
export function Menu({ items, children, className, label }: Props) {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);

  function placeBeside(button: HTMLElement) {
    const { left, top, bottom } = button.getBoundingClientRect();
    const opensDown = bottom < innerHeight * 0.55;
    const style = list.current?.style;
    style?.setProperty('left', `${Math.min(left, innerWidth - 300)}px`);
    style?.setProperty('top', opensDown ? `${bottom + 4}px` : 'auto');
    style?.setProperty('bottom', opensDown ? 'auto' : `${innerHeight - top + 4}px`);
    style?.setProperty('max-height', `${(opensDown ? innerHeight - bottom : top) - 12}px`);
  }

  return (
    <>
      <button
        type="button"
        className={className}
        aria-label={label}
        title={label}
        popoverTarget={id}
        onClick={(event) => placeBeside(event.currentTarget)}
      >
        {children}
      </button>
      <div id={id} ref={list} popover="auto" className="menu">
        {items.map((item) => (
          <button key={item.label} type="button" popoverTarget={id} popoverTargetAction="hide" onClick={item.run}>
            {item.label}
            {item.note && <small>{item.note}</small>}
          </button>
        ))}
      </div>
    </>
  );
}
