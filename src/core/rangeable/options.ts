/** The ends at which an element takes text that is typed next to it. */
export type Growth = 'none' | 'start' | 'end' | 'both';

/** Options of a `Rangeable`. Edits pass them on; JSON does not hold them. */
export interface RangeableOptions<E> {
  /** What tells elements apart, such as an id. By default their content does. Class instances need it. */
  key?(element: E): unknown;
  /** Where an element grows in a `splice`. Defaults to `'none'` for all. */
  grow?(element: E): Growth;
}
