import type { Assumption } from 'liakada';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { inputLabel, inputValue } from '../../ui/input-text.js';
import { placeName } from '../../ui/format.js';
import { leavesOf } from '../../study/paths.js';
import { table } from '../../ui/table.js';
import { panelTexts } from '../../texts/compiled/panel.generated.js';
import { Panel } from './panel.js';

type Entry = Pick<Assumption, 'path' | 'value' | 'unverified'>;

/** An entry of a list of small things, such as the charges of a bill, takes one row. */
const isOneRow = (path: string): boolean => /(?<!offers|arrays|inverters)\[\d+\]$/.test(path);

/** An object, or a list of them, as one entry for each of its values. */
function flatten({ path, value, unverified }: Entry, whole = isOneRow): Entry[] {
  return leavesOf(path, value, whole).map(([path, value]) => ({ path, value, unverified }));
}

const OFFER = /^offers\[(\d+)\]/;
const UNSHOWN =
  /^(\$schema|version|preset|name|(imports|ignoredDefaults|business|offGrid|roof\.places).*|offers\[\d+\]\.name)$/;
/** East-west rows replace these. */
const OWN_ANGLE = /^offers\[\d+\]\.arrays\[\d+\]\.(tilt|azimuth)$/;

/** The defaults that the answer rests on; on paper, what was typed too. */
@customElement('liakada-assumptions')
export class Assumptions extends Panel {
  static override styles = [
    Panel.styles,
    css`
      mark {
        padding: 0 6px;
        border-radius: var(--space-1);
        background: var(--warn-soft);
        color: var(--warn);
        font-size: var(--text-xs);
        white-space: nowrap;
      }
      td {
        overflow-wrap: anywhere;
      }
      .scroller:first-of-type tbody th {
        width: 46%;
      }
      @media print {
        section.card {
          display: block;
          break-inside: auto;
        }
        tbody th {
          width: 46%;
        }
        .scroller {
          margin-top: var(--space-3);
        }
      }
    `,
  ];

  private cell(entry: Entry | undefined): unknown {
    if (!entry) return '–';
    const worded = ({ path, value }: Entry): string =>
      path === 'site.place'
        ? placeName(this.result.site, this.language)
        : inputValue(path, value, this.language, this.result.currency);
    const named = (part: Entry): string =>
      /\.(name|kind)$/.test(part.path)
        ? worded(part)
        : `${inputLabel(part.path, this.language)}: ${worded(part)}`;
    const text = isOneRow(entry.path)
      ? flatten(entry, () => false)
          .map(named)
          .join(' · ')
      : worded(entry);
    return html`${entry.unverified ? html`<mark>${panelTexts[this.language].assumptions.check}</mark>` : nothing}
    ${text}`;
  }

  /** Entries of a list after its first are told apart by their number. */
  private label(path: string): string {
    const place = Number(/\[(\d+)\][^[]*$/.exec(path.replace(OFFER, ''))?.[1] ?? 0);
    const number = place > 0 ? ` (${place + 1})` : '';
    const own = inputLabel(path, this.language);
    if (/^existing\.\w+[.[]/.test(path))
      return `${inputLabel('existing', this.language)}: ${own}${number}`;
    const obstacle = /^(roof\.obstacles\[\d+\])\./.exec(path)?.[1];
    return obstacle ? `${this.label(obstacle)}: ${own}` : own + number;
  }

  private renderTables(): TemplateResult[] {
    const { heading } = panelTexts[this.language].assumptions;
    const { offers, assumptions } = this.result;
    const given = this.printed ? [{ path: '', value: this.answer.project }] : [];
    const { roof } = this.answer.project;
    const isEastWest =
      roof?.rows === 'east-west' &&
      (roof.shape ?? assumptions.find(({ path }) => path === 'roof.shape')?.value) === 'flat';
    const entries = [...given, ...assumptions]
      .flatMap((entry) => flatten(entry))
      .filter(({ path }) => !UNSHOWN.test(path) && !(isEastWest && OWN_ANGLE.test(path)));
    const byField = new Map<string, Entry[]>();
    for (const entry of entries.filter(({ path }) => OFFER.test(path))) {
      const key = entry.path.replace(OFFER, 'offers[0]');
      byField.set(
        key,
        Object.assign(byField.get(key) ?? [], { [Number(OFFER.exec(entry.path)?.[1])]: entry }),
      );
    }
    return [
      table(
        heading,
        [],
        entries
          .filter(({ path }) => !OFFER.test(path))
          .map((entry) => [this.label(entry.path), this.cell(entry)]),
      ),
      table(
        heading,
        ['', ...offers.map(({ name }) => name)],
        [...byField].map(([path, row]) => [
          this.label(path),
          ...offers.map((_, i) => this.cell(row[i])),
        ]),
      ),
    ];
  }

  protected override render(): TemplateResult {
    const t = panelTexts[this.language].assumptions;
    return this.folded(t.heading, this.printed ? t.printedNote : t.note, () => this.renderTables());
  }
}
