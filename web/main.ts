/** The site: one calculator, tied to the address, the history and the document's title. */
import './app/calculator.js';
import type { Calculator } from './app/calculator.js';
import { HOME, viewById } from './app/views.js';
import { isLanguage } from './lib/language.js';
import { appTexts } from './texts/app.js';

const route = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

function describeDocument({ language, view }: Calculator): void {
  const t = appTexts[language];
  document.documentElement.lang = language;
  document.title = `${t.brand} · ${view === HOME ? t.tagline : t.views[view]}`;
}

function followAddress(calculator: Calculator): void {
  calculator.view = viewById(route().get('view'));
  const language = route().get('lang');
  if (isLanguage(language)) calculator.language = language;
  describeDocument(calculator);
}

function addressWith(key: string, value: string | undefined): URL {
  const params = route();
  if (value === undefined) params.delete(key);
  else params.set(key, value);
  const address = new URL(location.href);
  address.hash = params.toString();
  return address;
}

const calculator = document.querySelector<Calculator>('liakada-calculator');
if (calculator) {
  followAddress(calculator);
  addEventListener('hashchange', () => followAddress(calculator));
  calculator.addEventListener('liakada-view', () => {
    const view = calculator.view === HOME ? undefined : calculator.view;
    history.pushState(null, '', addressWith('view', view));
    describeDocument(calculator);
  });
  calculator.addEventListener('liakada-language', () => {
    history.replaceState(null, '', addressWith('lang', calculator.language));
    describeDocument(calculator);
  });
}
