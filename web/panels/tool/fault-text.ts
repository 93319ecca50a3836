import type { Notice } from 'liakada';
import type { StudyStore } from '../../study/study-store.js';
import { planningTexts } from '../../texts/compiled/planning.generated.js';
import type { Language } from '../../texts/language.js';
import { inputLabel, inputRule } from '../../ui/input-text.js';
import { noticeText } from '../../ui/notices.js';

/** A field gives its limits in the unit that it shows, so these faults only point to it. */
const OF_FIELD = ['out-of-range', 'required'];

/** What holds back a tool, for the place of its answer. `owner` is the list's entry that has it. */
export function faultText(
  store: StudyStore,
  error: Notice,
  language: Language,
  owner?: string,
): string {
  const { code, path = '' } = error;
  if (!inputRule(path) || !OF_FIELD.includes(code)) return noticeText(error, language);
  const label = inputLabel(path, language);
  const name = owner ? `${label}: ${owner}` : label;
  return store.isExplained(path)
    ? planningTexts[language].check({ name })
    : `${name}: ${noticeText(error, language)}`;
}
