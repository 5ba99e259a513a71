import { hashOf } from '../data/hash.js';
import type { Span } from '../interval/range.js';
import { type Directory, type Listing, lookUp, withListing } from './directory.js';
import { createOwner, type KeyOf, keyOf, type Owner, ownKey } from './owner.js';
import { finiteSize, type State } from './state.js';
import { hintsOf, listOf, withHint, withoutHint } from './tree/hints.js';
import { insertRange } from './tree/insert.js';
import { ALL_OWNERS, bitOf, type Node } from './tree/node.js';
import { spreadLabels } from './tree/relabel.js';
import { type Rewrite, rewriteTree } from './tree/rewrite.js';
import { overlapping } from './tree/search.js';

/** A state under edit, which keeps its tree and directory in step. The state that it started from never changes. */
export class Draft<E> implements State<E> {
  root: Node<Owner<E>>;
  directory: Directory<E>;
  count: number;
  nextOrder: number;
  reach: number;

  constructor(state: State<E>) {
    this.root = state.root;
    this.directory = state.directory;
    this.count = state.count;
    this.nextOrder = state.nextOrder;
    this.reach = state.reach;
  }

  /** The element's owner, or a new one, which joins the directory with its first range. */
  ownerFor(element: E, key: KeyOf<E>, order?: number): Owner<E> {
    const own = keyOf(element, key);
    const hash = hashOf(own);
    return lookUp(this.directory, own, hash)?.owner ?? createOwner(element, own, hash, order ?? this.nextOrder++);
  }

  /** Adds a range, merged with those of its owner that it overlaps or touches. */
  add(owner: Owner<E>, { from, to }: Span): void {
    if (from >= to) return;
    const listing = this.listing(owner);
    let hints = listing?.hints ?? 0;
    const { ends } = listing ? overlapping(this.root, from - 1, to + 1, owner) : { ends: [] };
    if (ends.length > 0) {
      if (ends[0] <= from && ends[1] >= to) return;
      from = Math.min(from, ends[0]);
      to = Math.max(to, ends[ends.length - 1]);
      const visit: Rewrite<Owner<E>>['visit'] = (other, _from, _to, label) => {
        if (other !== owner) return undefined;
        hints = withoutHint(hints, label);
        return null;
      };
      this.root = rewriteTree(this.root, { from, to, mask: bitOf(owner), shift: 0, visit });
    }
    const { root, label, crowded } = insertRange(this.root, from, to, owner);
    const others = (listing?.count ?? 0) - ends.length / 2;
    if (!listing) this.count++;
    this.root = root;
    this.directory = withListing(this.directory, { owner, count: others + 1, hints: withHint(hints, others, label) });
    this.reach = Math.max(this.reach, finiteSize(from), finiteSize(to));
    if (crowded) this.makeRoom(label);
  }

  /** Takes a range from one owner, or from all. */
  cut(range: Span, only?: Owner<E>): void {
    if (range.from >= range.to) return;
    const tails: [Owner<E>, Span][] = [];
    this.rewrite({
      from: range.from,
      to: range.to,
      mask: only ? bitOf(only) : ALL_OWNERS,
      shift: 0,
      visit(owner, from, to) {
        if ((only && owner !== only) || to <= range.from || from >= range.to) return undefined;
        if (to > range.to) tails.push([owner, { from: range.to, to }]);
        return from < range.from ? { from, to: range.from } : null;
      },
    });
    this.reach = Math.max(this.reach, finiteSize(range.from));
    for (const [owner, tail] of tails) this.add(owner, tail);
  }

  /** Rewrites the tree, and lists what is dropped. An owner that is added again keeps its order. */
  rewrite(edit: Rewrite<Owner<E>>): void {
    let changed: Map<Owner<E>, Listing<E>> | undefined;
    const visit: Rewrite<Owner<E>>['visit'] = (owner, from, to, label) => {
      const ends = edit.visit(owner, from, to, label);
      if (ends !== null) return ends;
      const { count, hints } = changed?.get(owner) ?? this.listing(owner)!;
      (changed ??= new Map()).set(owner, { owner, count: count - 1, hints: withoutHint(hints, label) });
      return null;
    };
    this.root = rewriteTree(this.root, { from: edit.from, to: edit.to, mask: edit.mask, shift: edit.shift, visit });
    changed?.forEach((listing) => {
      this.directory = withListing(this.directory, listing);
      if (listing.count === 0) this.count--;
    });
  }

  private listing(owner: Owner<E>): Listing<E> | undefined {
    return lookUp(this.directory, ownKey(owner), owner.hash);
  }

  private makeRoom(crowded: number): void {
    const seen = new Set<Owner<E>>();
    this.root = spreadLabels(this.root, crowded, (owner, label, low, high) => {
      if (seen.has(owner)) return;
      seen.add(owner);
      // An owner's first new label is below all its others in the window.
      const { count, hints } = this.listing(owner)!;
      const moved = listOf(hints).map((hint) => (hint >= low && hint <= high ? label : hint));
      this.directory = withListing(this.directory, { owner, count, hints: hintsOf(moved, count) });
    });
  }
}
