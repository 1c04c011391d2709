import type { Bytes } from './model';

export function toBytes(array: Uint8Array): Bytes {
  const chunk = 0x2000;
  const parts: string[] = [];
  for (let i = 0; i < array.length; i += chunk) parts.push(String.fromCharCode(...array.subarray(i, i + chunk)));
  return parts.join('');
}

export function toArray(bytes: Bytes): Uint8Array<ArrayBuffer> {
  const array = new Uint8Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) array[i] = bytes.charCodeAt(i);
  return array;
}
