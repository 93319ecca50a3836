export type Labels = Record<string, [en: string, el: string]>;

/** The same labels for the fields beneath a path. */
export const under = (parent: string, labels: Labels): Labels =>
  Object.fromEntries(Object.entries(labels).map(([key, texts]) => [`${parent}.${key}`, texts]));

/** Units that the page words otherwise than the table of inputs. `money` becomes the currency. */
export const unitTexts: Labels = {
  fraction: ['%', '%'],
  '1/K': ['%/°C', '%/°C'],
  year: ['', ''],
  years: ['years', 'έτη'],
  months: ['months', 'μήνες'],
  days: ['days', 'ημέρες'],
  values: ['values', 'τιμές'],
};
