// A check takes a subject and yields a sentence for each fault that it finds.
import { gapsAsZero, json, oneLine, plainModel, strayValues } from './data.js';
import { accessibleName, credit, notice, size } from './frame.js';
import { labelPlaces, languages, rightToLeft, smallestFrame } from './layout.js';
import { escaping, ownNames, weight } from './markup.js';
import { inkAndContrast } from './pixels.js';

const FAULTS_SHOWN = 12;

// No title holds the name of a kind, so that `-t NAME` picks one.
export const CHECKS = {
  'has the size that was asked for, or else its usual one': size,
  'gives way to a notice of the same size': notice,
  'credits its provider': credit,
  'is named by its summary': accessibleName,
  'shows hostile labels as text': escaping,
  'shares no id, class or animation with its neighbour in a page': ownNames,
  'is within its budget as gzipped HTML': weight,
  'has no NaN, undefined, null or Infinity': strayValues,
  'shows no gap as zero': gapsAsZero,
  'has a model of plain JSON': plainModel,
  'fits its schema as JSON, in every system of units': json,
  'is one line as text': oneLine,
  'runs from the right in Arabic': rightToLeft,
  'has every glyph and no raw message in every language': languages,
  'puts every label into the PNG, with a contrast of 4.5:1 in both schemes': inkAndContrast,
};

/** A picture's labels flow, so only a browser can tell where they lie. */
export const CHART_CHECKS = {
  'has no label that collides, leaves the picture or is too small': labelPlaces,
  'has a frame for the smallest page': smallestFrame,
};

/** The first few faults. A check stops when they have been taken. */
export async function faultsOf(faults, most = FAULTS_SHOWN) {
  const found = [];
  for await (const fault of faults) {
    if (found.push(fault) === most) break;
  }
  return found;
}
