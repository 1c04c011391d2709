const shapes: Record<string, string> = {
  subbasin: 'M6 3h8l4 7-4 7H6l-4-7z',
  junction: 'M5 10a5 5 0 1 0 10 0a5 5 0 1 0-10 0',
  inflow: 'M4 3l13 7-13 7z',
  diversion: 'M10 2l8 8-8 8-8-8z',
  reach: 'M2 7h16v6H2z',
  pond: 'M1.5 5h17l-4.5 10H6z',
  manhole: 'M8 2h4l2 5v11H6V7z',
};

/** A kind of node that has no symbol of its own is a square. */
export function NodeSymbol({ type }: { type: string }) {
  return (
    <svg className="symbol" data-type={type} viewBox="0 0 20 20" aria-hidden="true">
      <path d={Object.hasOwn(shapes, type) ? shapes[type] : 'M4 4h12v12H4z'} />
    </svg>
  );
}
