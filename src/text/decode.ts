import { ParseError, RangeKitError } from '../core/index.js';
import { show } from './messages.js';

/** A file's content: a string, or bytes in UTF-8 or UTF-16. */
export type FileContent = string | Uint8Array | ArrayBuffer;

interface Decoded {
  /** The content without its byte-order mark, and with its line endings untouched. */
  text: string;
  hadBom: boolean;
}

const otherFormats: readonly (readonly [signature: readonly number[], name: string])[] = [
  [[0xff, 0xfe, 0, 0], 'UTF-32'],
  [[0, 0, 0xfe, 0xff], 'UTF-32'],
  [[0x50, 0x4b, 3, 4], 'a zip archive or an Office document'],
  [[0x1f, 0x8b], 'a gzip archive'],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], 'a PDF'],
];

function detectEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, UTF-16 shows in the zero high byte of every space, digit and Latin letter. A stray zero is not enough.
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= Math.max(1, sample.length / 8)) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeBytes(bytes: Uint8Array, name: string): string {
  const advice = 'Save it as UTF-8 text.';
  for (const [signature, format] of otherFormats) {
    if (signature.every((byte, index) => bytes[index] === byte))
      throw new ParseError(`${name} is ${format}. ${advice}`);
  }
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    if (encoding !== 'utf-8') throw new ParseError(`${name} is binary data, or damaged UTF-16. ${advice}`);
    const line = lineOf(new TextDecoder().decode(bytes), '\ufffd');
    const cause = 'it may be in a legacy encoding such as Windows-1252';
    throw new ParseError(`${name} is not valid UTF-8 at line ${line}: ${cause}. ${advice}`, { line });
  }
  if (!text.includes('\0')) return text;
  const line = lineOf(text, '\0');
  const cause = 'it may be damaged, binary, or UTF-16 with no byte-order mark';
  throw new ParseError(`${name} has a NUL character at line ${line}: ${cause}. ${advice}`, { line });
}

const lineOf = (text: string, character: string): number => splitLines(text.slice(0, text.indexOf(character))).length;

export function isFileContent(value: unknown): value is FileContent {
  // Unlike instanceof, these checks also pass for bytes from a worker, a frame or a test environment.
  return (
    typeof value === 'string' ||
    ArrayBuffer.isView(value) ||
    Object.prototype.toString.call(value) === '[object ArrayBuffer]'
  );
}

/** The one place where files become text. `name` opens the error messages: "The .ann file". */
export function decode(content: FileContent, name: string): Decoded {
  if (!isFileContent(content)) {
    const advice = 'For a File, pass await file.arrayBuffer().';
    throw new RangeKitError(`${name} must be a string or bytes, not ${show(content)}. ${advice}`);
  }
  if (typeof content === 'string' && /^(?:\ufffd\ufffd[^]{0,200}\0|\0?(?:[^\0]\0){3})/.test(content)) {
    throw new ParseError(`${name} is UTF-16 that was read as UTF-8. Pass its bytes instead of a string.`);
  }
  const text = typeof content === 'string' ? content : decodeBytes(toBytes(content), name);
  const hadBom = text.startsWith('\ufeff');
  return { text: hadBom ? text.slice(1) : text, hadBom };
}

function toBytes(content: Uint8Array | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(content)
    ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
    : new Uint8Array(content);
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}
