import type { ComponentProps } from 'react';

interface Props extends ComponentProps<'div'> {
  action: string;
  onAccept(): void;
}

/** A remark, with a button that acts on it. */
export function Offer({ action, onAccept, className = '', children, ...box }: Props) {
  return (
    <div className={`offer ${className}`} {...box}>
      <span>{children}</span>
      <button type="button" className="small" onClick={onAccept}>
        {action}
      </button>
    </div>
  );
}
