/**
 * What the page calls each input, in English and Greek, by its path in `data/inputs/`. `path?` is
 * a hint and `path=value` the name of a choice.
 */
import { businessLabels } from './business.js';
import { offGridLabels } from './off-grid.js';
import { homeLabels } from './home.js';
import { tariffLabels } from './tariff.js';
import { offerLabels } from './offers.js';
import { roofLabels } from './roof.js';
import { studyLabels } from './study.js';
import type { Labels } from './units.js';

export const inputLabels: Labels = {
  '=true': ['Yes', 'Ναι'],
  '=false': ['No', 'Όχι'],
  ...studyLabels,
  ...offerLabels,
  ...homeLabels,
  ...tariffLabels,
  ...roofLabels,
  ...businessLabels,
  ...offGridLabels,
};
