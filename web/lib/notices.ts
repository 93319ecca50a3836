import type { Notice } from 'liakada';
import { noticeTexts } from '../texts/notices.js';
import { formatNumber } from './format.js';
import type { Language } from './language.js';

/** The engine's error or warning for a lay reader; its own message where no wording fits. */
export function noticeText({ code, params, message }: Notice, language: Language): string {
  const { byCode, suggestion } = noticeTexts[language];
  let complete = true;
  const text = byCode[code]?.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = params?.[name];
    if (value === undefined) complete = false;
    if (typeof value !== 'number') return value ?? '';
    // Years must not be grouped.
    return Number.isInteger(value) && Math.abs(value) < 10000
      ? String(value)
      : formatNumber(value, language, 4);
  });
  if (!text || !complete) return message;
  return params?.suggestion ? `${text} ${suggestion(String(params.suggestion))}` : text;
}
