/** The engine's errors and warnings for a lay reader, by their code. `{name}` quotes a parameter. */
import type { Labels } from '../inputs/units.js';
import { checkNotices } from './checks.js';
import { fileNotices } from './files.js';
import { inputNotices } from './inputs.js';
import { planningNotices } from './planning.js';
import { roofNotices } from './roof.js';

export const noticeTexts: Labels = {
  ...inputNotices,
  ...checkNotices,
  ...fileNotices,
  ...roofNotices,
  ...planningNotices,
};
