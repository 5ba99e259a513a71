import { ParseError } from '../core/index.js';

/** A value as an error message shows it: on one line, and short. */
export function show(value: unknown): string {
  let shown: string;
  try {
    shown = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? typeof value);
  } catch {
    shown = typeof value;
  }
  return shown.length > 80 ? `${shown.slice(0, 60)}…${shown.slice(-15)}` : shown;
}

export function errorAtLine(line: number, problem: string): ParseError {
  return new ParseError(`Line ${line}: ${problem}`, { line });
}
