/** Names may hold any character, and the diagram puts ids into selectors. */
export const idOf = (name: string) => `n${encodeURIComponent(name)}`;
export const nameOf = (id: string) => decodeURIComponent(id.slice(1));
export const handleId = (label: string) => `from ${encodeURIComponent(label)}`;
