import { Rangeable } from 'rangekit';
import type { Annotation } from 'rangekit/text';

const text =
  'On the first Monday of March, Ines Varga carried the tide tables down to Skerry Harbour and pinned them to the ' +
  'door of the net loft. “The ferry leaves Aldwick at dawn, with or without the captain,” she told her brother Tomas.\n\n' +
  'Nobody in the village had seen Captain Oyelaran since the storm. By noon a boat was sighted off Gull Point, low in ' +
  'the water and in no hurry at all. “That will be him,” said Tomas, and put the kettle on.';

const phrases = {
  Person: ['Ines Varga', 'the captain', 'her brother Tomas', 'Captain Oyelaran', 'Tomas, and'],
  Place: ['Skerry Harbour', 'the net loft', 'Aldwick', 'the village', 'Gull Point'],
  Time: ['the first Monday of March', 'at dawn', 'since the storm', 'By noon'],
  Speech: ['“The ferry leaves Aldwick at dawn, with or without the captain,”', '“That will be him,”'],
};

/** One element for each label, so that its ranges share a lane and merge when they meet. */
const annotations = Rangeable.from<Annotation>(
  Object.entries(phrases).flatMap(([label, list]) =>
    list.map((phrase) => {
      const from = text.indexOf(phrase);
      return [
        { id: label, label },
        { from, to: from + phrase.replace(', and', '').length },
      ] as const;
    }),
  ),
);

export const sample = { text, annotations };
