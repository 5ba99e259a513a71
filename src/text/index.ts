export type { AnnotatedDocument, Annotation } from './annotation.js';
export type { BratDocument, BratLine, BratOptions } from './brat/document.js';
export { readBrat } from './brat/read-brat.js';
export { writeBrat } from './brat/write-brat.js';
export type { FileContent } from './decode.js';
export { growMark, isMark, safeHref, tagForMark, type Mark, type Tag } from './mark.js';
export { convertOffset, convertOffsets, type ConvertOptions } from './offsets.js';
export type { OffsetUnit } from './ruler.js';
