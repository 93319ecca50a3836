/** A business's or an off-grid home's result as text for a terminal. */
import type { Appraisal, OffGridResult, Returns } from '../api/index.js';
import { columns, figure, irrText, paragraphs, percent, yearsText } from './table.js';

const STATEMENT = {
  revenue: 'Revenue',
  running: 'Running',
  periodic: 'Periodic',
  interest: 'Interest',
  principal: 'Principal',
  tax: 'Tax',
  residual: 'Residual',
  net: 'Net',
} as const;

export function appraisalTable(found: Appraisal): string {
  const { currency, costs, energy, equity, project, years } = found;
  const returns = (name: string, own: Returns): string[] => [
    name,
    figure(own.npv),
    irrText(own),
    yearsText(own.paybackYears),
  ];
  const keys = Object.keys(STATEMENT) as (keyof typeof STATEMENT)[];
  return paragraphs(
    [
      `${figure(energy.annualKwh)} kWh a year, for ${figure(costs.total)} ${currency}: equity ${figure(costs.equity)}, loan ${figure(costs.loan)}, grant ${figure(costs.grant)}`,
      columns([
        ['After tax', `NPV ${currency}`, 'IRR', 'Payback'],
        returns('Equity', equity),
        returns('Project', project),
      ]),
      columns([
        ['Year', ...Object.values(STATEMENT), 'Debt cover'],
        ...years.map((year, i) => [
          String(i),
          ...keys.map((key) => figure(year[key])),
          year.debtCover === null ? '-' : figure(year.debtCover, 2),
        ]),
      ]),
    ],
    found.warnings,
  );
}

const SUPPLIES = {
  quoted: 'The offer',
  cheapest: 'Cheapest solar',
  worstMonth: 'By worst month',
  autonomy: 'By days of autonomy',
  hybrid: 'Solar and generator',
  generator: 'Generator alone',
} as const;

export function offGridTable(found: OffGridResult): string {
  const { currency } = found;
  const rows = (Object.keys(SUPPLIES) as (keyof typeof SUPPLIES)[]).flatMap((key) => {
    const supply = found[key];
    if (!supply) return [];
    const { kwp, batteryKwh, metShare, emptyDays, firstCost, npv } = supply;
    return [
      [
        SUPPLIES[key],
        figure(kwp, 2),
        figure(batteryKwh, 1),
        percent(metShare),
        String(emptyDays),
        figure(firstCost),
        figure(-npv),
      ],
    ];
  });
  const head = [
    'Supply',
    'kWp',
    'Battery kWh',
    'Load met',
    'Empty days',
    `First cost ${currency}`,
    `Life cost ${currency}`,
  ];
  return paragraphs(
    [
      `${figure(found.annualKwh)} kWh a year, and up to ${figure(found.peakKw, 1)} kW at once`,
      columns([head, ...rows]),
    ],
    found.warnings,
  );
}
