/**
 * Parameters for a story whose example lives in a file of its own. The Code panel shows that file whole, so that it
 * can be pasted into an app.
 */
export const example = (code: string, summary: string) => ({ summary, docs: { source: { code, language: 'tsx' } } });
