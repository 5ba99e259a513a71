/**
 * Parameters for a story whose example lives in a file of its own. The Code panel shows that file whole, so that it
 * can be pasted into an app.
 */
export const example = (code: string, summary: string) => ({ summary, docs: { source: { code, language: 'tsx' } } });

/** Parameters that give controls to just the props that an example passes on. */
export const only = (...include: string[]) => ({ controls: { include } });

/** Arg types for props, parted by spaces, that are in the table but that the example sets itself. */
export const fixed = (props: string) =>
  Object.fromEntries(props.split(' ').map((prop) => [prop, { control: false as const }]));
