import { edit } from './editing';
import type { State } from './store';
import { child } from './tree';

export const hasBackwater = ({ outline }: State) => child(outline?.tree, 'backwater')?.text?.toLowerCase() === 'true';
export const setBackwater = (isOn: boolean) => edit([{ do: 'type', path: ['backwater'], text: `${isOn}` }]);
