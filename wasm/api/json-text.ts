import { LiakadaError } from './errors.js';

/** JSON starts with ASCII, so UTF-16 shows by its mark or by a zero beside the first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a JSON file saved as UTF-8 or UTF-16. A legacy code page would be a guess. */
export function decodeJsonText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [before = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1);
    const line = before.split('\n').length;
    const message = `line ${line}: the text is not UTF-8; save the file again with that encoding`;
    throw new LiakadaError({ code: 'not-utf8', line, message });
  }
}
