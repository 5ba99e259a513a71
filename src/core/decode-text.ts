import { ParseError } from './errors.js';

/** Without a byte-order mark, UTF-16 shows as a zero in every other byte of Latin text. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file given as a string or as UTF-8 or UTF-16 bytes, without its byte-order mark. */
export function decodeText(input: string | Uint8Array | ArrayBuffer, what = 'The file'): string {
  if (typeof input === 'string') return input.replace(/^\uFEFF/, '');
  const isBuffer = Object.prototype.toString.call(input) === '[object ArrayBuffer]';
  if (!isBuffer && !ArrayBuffer.isView(input)) throw new ParseError(`${what} must be a string or bytes.`);
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const line = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1)[0].split('\n').length;
    throw new ParseError(
      `${what} is not valid ${encoding.toUpperCase()} at line ${line}. Save it as UTF-8, or decode it and pass a string.`,
      { line, cause },
    );
  }
}
