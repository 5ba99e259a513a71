const contents = /* @__PURE__ */ Symbol('contents');

const contentsProperty: PropertyDescriptor = {
  enumerable: true,
  get(this: Iterable<unknown>): unknown[] {
    return [...this];
  },
};

/** A value that Node's `console.log` shows as its `toString`. */
export abstract class Printable {
  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name} ${this.toString()}`;
  }
}

/**
 * Deep-equality checks see own enumerable properties. A tree's shape depends on its history, so the tree stays
 * private and the contents show through a getter. Its key is a symbol, which tools that walk props on every render skip.
 */
export abstract class Collection extends Printable {
  protected constructor() {
    super();
    Object.defineProperty(this, contents, contentsProperty);
  }
}
