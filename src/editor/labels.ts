/** Every string that a `RichTextEditor` shows or speaks. */
export interface RichTextEditorLabels {
  /** The name of the text field, unless `aria-label` or `aria-labelledby` gives one. */
  editor: string;
  /** The name of the toolbar. */
  toolbar: string;
  /** The button for bold. */
  bold: string;
  /** The button for italic. */
  italic: string;
  /** The button for underline. */
  underline: string;
  /** The button for strike. */
  strike: string;
  /** The button for code. */
  code: string;
  /** The button for links, and the name of their dialog. */
  link: string;
  /** The undo button. */
  undo: string;
  /** The redo button. */
  redo: string;
  /** A button's tooltip, from its name and its printed shortcut. */
  shortcut: (name: string, keys: string) => string;
  /** Spoken when a shortcut has switched a style on or off. */
  toggled: (name: string, on: boolean) => string;
  /** Spoken when a link or an element of your own has been added. */
  added: (name: string) => string;
  /** Spoken when a link has been removed. */
  removed: (name: string) => string;
  /** Spoken when the styles have been cleared. */
  cleared: string;
  /** Spoken when selected text has been deleted. */
  selectionDeleted: string;
  /** The name and placeholder of the field for a link's address. */
  linkAddress: string;
  /** The button that saves a link. */
  applyLink: string;
  /** The button that removes a link. */
  removeLink: string;
  /** The button that opens a link. */
  openLink: string;
  /** Shown when an address is missing, or could run code. */
  invalidLink: string;
}

export const editorLabels: RichTextEditorLabels = {
  editor: 'Text',
  toolbar: 'Formatting',
  bold: 'Bold',
  italic: 'Italic',
  underline: 'Underline',
  strike: 'Strikethrough',
  code: 'Code',
  link: 'Link',
  undo: 'Undo',
  redo: 'Redo',
  shortcut: (name, keys) => `${name} (${keys})`,
  toggled: (name, on) => `${name} ${on ? 'on' : 'off'}`,
  added: (name) => `${name} added`,
  removed: (name) => `${name} removed`,
  cleared: 'Formatting cleared',
  selectionDeleted: 'Selection deleted',
  linkAddress: 'Link address',
  applyLink: 'Apply',
  removeLink: 'Remove link',
  openLink: 'Open link in a new tab',
  invalidLink: 'Enter a web or email address.',
};
