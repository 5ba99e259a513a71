// Each library behind one interface, used as its own documentation advises. `prepare` and `prepareKeystrokes` make
// what an application would already have, and are not timed.
import { ChangeSet, RangeSet as CodeMirrorSet, RangeValue } from '@codemirror/state';
import IntervalTree from '@flatten-js/interval-tree';
import * as mir from 'multi-integer-range';
import { Schema } from 'prosemirror-model';
import { Transform } from 'prosemirror-transform';
import { Decoration, DecorationSet } from 'prosemirror-view';
import { Rangeable } from 'rangekit';

/** Segments from ranges, for the libraries that only find ranges. */
function sweep(ranges, window) {
  ranges.sort((a, b) => a.from - b.from);
  const segments = [];
  let active = [];
  for (let from = window.from, next = 0; from < window.to && (active.length || next < ranges.length);) {
    if (!active.length) from = Math.max(from, ranges[next].from);
    while (next < ranges.length && ranges[next].from <= from) active.push(ranges[next++]);
    let to = Math.min(window.to, next < ranges.length ? ranges[next].from : Infinity);
    for (const range of active) if (range.to < to) to = range.to;
    if (to > from) segments.push({ from, to, elements: active.map((range) => range.element) });
    active = active.filter((range) => range.to > to);
    from = Math.max(from, to);
  }
  return segments;
}

const rangekit = {
  build: (entries) => Rangeable.from(entries),
  keystroke: (value, at) => value.splice(at, 0, 1),
  insert: (value, element, range) => value.insert(element, range),
  read: (value, window) => value.segments(window),
  at: (value, position) => value.at(position),
};

class Mark extends RangeValue {
  constructor(element) {
    super();
    this.element = element;
  }
}
// Text typed at either end stays outside, as with a default mark decoration.
Object.assign(Mark.prototype, { startSide: 1, endSide: -1 });

const codemirror = {
  build: (entries) =>
    CodeMirrorSet.of(
      entries.map(([element, { from, to }]) => new Mark(element).range(from, to)),
      true,
    ),
  prepareKeystrokes: (positions, width) => positions.map((from, i) => ChangeSet.of({ from, insert: 'x' }, width + i)),
  keystroke: (set, changes) => set.map(changes),
  insert: (set, element, { from, to }) => set.update({ add: [new Mark(element).range(from, to)] }),
  read(set, window) {
    const segments = [];
    const span = (from, to, marks) =>
      marks.length && segments.push({ from, to, elements: marks.map((mark) => mark.element) });
    CodeMirrorSet.spans([set], window.from, window.to, { span, point() {} });
    return segments;
  },
  at(set, position) {
    const elements = [];
    set.between(position, position, (_from, to, mark) => void (to > position && elements.push(mark.element)));
    return elements;
  },
};

const schema = new Schema({
  nodes: {
    doc: { content: 'section+' },
    section: { content: 'paragraph+' },
    paragraph: { content: 'text*' },
    text: {},
  },
});
const PARAGRAPH = 1000;
const PARAGRAPHS_PER_SECTION = 40;
const SECTION = PARAGRAPH * PARAGRAPHS_PER_SECTION + 2;

/** A DecorationSet is as shallow as its document, so the document is given sections as well as paragraphs. */
function documentOf(width) {
  const paragraph = schema.node('paragraph', null, schema.text('x'.repeat(PARAGRAPH - 2)));
  const section = schema.node(
    'section',
    null,
    Array(Math.min(PARAGRAPHS_PER_SECTION, Math.ceil(width / PARAGRAPH) + 1)).fill(paragraph),
  );
  return schema.node('doc', null, Array(Math.ceil(width / SECTION) + 1).fill(section));
}

/** Moves positions off the edges of ProseMirror's nodes, where nothing can be typed. All contenders get the result. */
export function typeable(positions, width) {
  const transform = new Transform(documentOf(width));
  return positions.map((at) => {
    while (!transform.doc.resolve(at).parent.isTextblock) at++;
    transform.insert(at, schema.text('x'));
    return at;
  });
}

const decoration = (element, { from, to }) => Decoration.inline(from, to, {}, { element });
const found = (set, from, to) => set.find(from, to).filter((each) => each.to > from);

const prosemirror = {
  prepare: documentOf,
  build: (entries, doc) => ({
    doc,
    set: DecorationSet.create(
      doc,
      entries.map(([element, range]) => decoration(element, range)),
    ),
  }),
  prepareKeystrokes(positions, width) {
    let doc = documentOf(width);
    return positions.map((at) => {
      const transform = new Transform(doc).insert(at, schema.text('x'));
      doc = transform.doc;
      return transform;
    });
  },
  keystroke: ({ set }, { mapping, doc }) => ({ doc, set: set.map(mapping, doc) }),
  insert: ({ doc, set }, element, range) => ({ doc, set: set.add(doc, [decoration(element, range)]) }),
  read: ({ set }, window) =>
    sweep(
      found(set, window.from, window.to).map(({ from, to, spec }) => ({ from, to, element: spec.element })),
      window,
    ),
  at: ({ set }, position) => found(set, position, position).map(({ spec }) => spec.element),
};

/** It changes in place and cannot shift its ranges, so it sits out the keystrokes. */
const intervalTree = {
  build: (entries) =>
    entries.reduce((tree, [element, range]) => intervalTree.insert(tree, element, range), new IntervalTree()),
  insert(tree, element, { from, to }) {
    tree.insert([from, to - 1], element);
    return tree;
  },
  undoInsert: (tree, element, { from, to }) => tree.remove([from, to - 1], element),
  read: (tree, window) =>
    sweep(
      tree.search([window.from, window.to - 1], (element, key) => ({ from: key.low, to: key.high + 1, element })),
      window,
    ),
  at: (tree, position) => tree.search([position, position]),
};

/** It has no elements, so it holds one set for each. That suits a few styles only. */
const multiIntegerRange = {
  only: '8 styles',
  build(entries) {
    const pairs = new Map();
    for (const [element, { from, to }] of entries)
      (pairs.get(element) ?? pairs.set(element, []).get(element)).push([from, to - 1]);
    return new Map([...pairs].map(([element, ranges]) => [element, mir.normalize(ranges)]));
  },
  insert: (sets, element, { from, to }) => new Map(sets).set(element, mir.append(sets.get(element), [[from, to - 1]])),
  read(sets, window) {
    const inWindow = ([element, set]) =>
      mir.intersect(set, [[window.from, window.to - 1]]).map(([from, last]) => ({ from, to: last + 1, element }));
    return sweep([...sets].flatMap(inWindow), window);
  },
  at(sets, position) {
    const elements = [];
    for (const [element, set] of sets) if (mir.has(set, [[position, position]])) elements.push(element);
    return elements;
  },
};

export const contenders = {
  rangekit,
  CodeMirror: codemirror,
  ProseMirror: prosemirror,
  'interval-tree': intervalTree,
  'multi-integer-range': multiIntegerRange,
};

export const bruteForce = {
  build: (entries) => entries,
  at(entries, position) {
    const elements = [];
    for (const [element, { from, to }] of entries) if (from <= position && position < to) elements.push(element);
    return elements;
  },
};

export const sameElements = (elements) => [...new Set(elements)].sort().join();

/** Peers neither merge one element's ranges nor order elements, so answers are compared without either. */
export function sameSegments(segments) {
  const plain = [];
  for (const { from, to, elements } of segments) {
    const [key, last] = [sameElements(elements), plain.at(-1)];
    if (last?.[1] === from && last[2] === key) last[1] = to;
    else plain.push([from, to, key]);
  }
  return plain;
}
