/** The views beside the comparison. A new one is an entry here and a name in texts/app.ts. */
import { html, type TemplateResult } from 'lit';

/** Fetches a view's code, and gives what to show. */
type ViewLoader = () => Promise<TemplateResult>;

const learnPage =
  (page: 'photovoltaics' | 'money' | 'method'): ViewLoader =>
  async () => {
    await import('../learn/learn.js');
    return html`<liakada-learn .page=${page}></liakada-learn>`;
  };

export const lazyViews = {
  photovoltaics: learnPage('photovoltaics'),
  money: learnPage('money'),
  method: learnPage('method'),
} satisfies Record<string, ViewLoader>;

export const HOME = 'compare';
export type ViewId = typeof HOME | keyof typeof lazyViews;
export const viewIds = [HOME, ...Object.keys(lazyViews)] as readonly ViewId[];

export function viewById(id: string | null): ViewId {
  return viewIds.find((known) => known === id) ?? HOME;
}
