import { X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { setState } from '../project/store';
import { IconButton } from '../widgets/IconButton';

export const closeDialog = () => setState({ dialog: undefined });

interface Props {
  title: string;
  className?: string;
  children: ReactNode;
  footer: ReactNode;
}

export function Modal({ title, className, children, footer }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <dialog ref={dialog} className={className} aria-label={title} onClose={closeDialog}>
      <header>
        <h2>{title}</h2>
        <IconButton icon={X} label="Close" onClick={closeDialog} />
      </header>
      <div className="dialog-body">{children}</div>
      <footer>{footer}</footer>
    </dialog>
  );
}
