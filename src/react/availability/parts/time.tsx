import type { ReactElement } from 'react';

/** A printed time whose words, such as PM, can give way in a narrow column. The axis beside it has them. */
export function Time({ text }: { text: string }): ReactElement {
  const [, before, digits = text, after] = /^(\P{Nd}*)(\p{Nd}+\P{Nd}+\p{Nd}+)(.*)$/u.exec(text) ?? [];
  return (
    <bdi>
      {before && <span className="rk-week-words">{before}</span>}
      {digits}
      {after && <span className="rk-week-words">{after}</span>}
    </bdi>
  );
}
