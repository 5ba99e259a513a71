import { Rangeable } from 'rangekit';
import { Timeline, type TimelineLabels, type TimelineProps } from 'rangekit/react';

const stages = Rangeable.from([
  ['תכנון', { from: 0, to: 8 }],
  ['תכנון', { from: 20, to: 24 }],
  ['פיתוח', { from: 6, to: 20 }],
  ['פיתוח', { from: 25, to: 40 }],
  ['בדיקות', { from: 16, to: 26 }],
  ['בדיקות', { from: 36, to: 48 }],
]);

const labels: Partial<TimelineLabels> = {
  timeline: 'שלבי הפרויקט, לפי שבוע',
  draw: 'ציור',
  erase: 'מחיקה',
  lane: 'שלב',
  start: 'התחלה',
  end: 'סוף',
  add: 'הוספה',
  apply: 'עדכון',
  delete: 'הסרה',
  zoomIn: 'הגדלה',
  zoomOut: 'הקטנה',
  fit: 'הצגת הכול',
  earlier: 'אחורה',
  later: 'קדימה',
  range: (from, to) => `${from} עד ${to}`,
  length: (length) => `אורך ${length}`,
  willMerge: (count) => `מיזוג: ${count}`,
  willSplit: (count) => `פיצול: ${count}`,
};

export function RightToLeft(props: TimelineProps<Rangeable<string>>) {
  return (
    <div dir="rtl" lang="he">
      <Timeline defaultValue={stages} bounds={{ from: 0, to: 52 }} locale="he" labels={labels} {...props} />
    </div>
  );
}
