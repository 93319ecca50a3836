/** Writes docs/validation.md. Its argument is a folder with the public files of `references.ts`. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../tables.js';
import {
  allYears,
  appraisalRows,
  berlinSelfSufficiency,
  householdRows,
  townRows,
} from './figures.js';
import { METER_FILE, YEARS } from './references.js';

const folder = process.argv[2] ?? '.';
const table = (head: string[], rows: (string[] | undefined)[]): string =>
  [head, head.map(() => '---'), ...rows]
    .flatMap((row) => (row ? `| ${row.join(' | ')} |` : []))
    .join('\n');
const rms = (values: number[]): string =>
  (Math.hypot(...values) / Math.sqrt(values.length)).toFixed(1);

const years = await allYears(folder);
const files = [...YEARS.map(({ file }) => file), METER_FILE].map((file) => `\`${file}\``);

writeFileSync(
  join(ROOT, 'docs/validation.md'),
  `# Validation

Made by \`./dev validate DIR\`. Each pair is ours / theirs. DIR holds these public files, which are not ours to ship: ${files.join(', ')}.

## Light on a plane, beside pvlib

Yearly kWh/m² at 30° from each file's hours (SPA, Perez, albedo 0.2).

${table(
  ['Year', 'East', 'South', 'West', 'North'],
  years.map(({ plane }) => plane),
)}

## Electricity, beside PVWatts

Yearly kWh of 5 kWp on a roof at 30°, with 14% loss and a 4.167 kW inverter at 96%.

${table(
  ['Year', 'East', 'South', 'West'],
  years.map(({ electricity }) => electricity),
)}

## Bundled climate, beside PVGIS

At 30° south with default losses. PVGIS's figures are for the single year 2014.

${table(['Town', 'kWh/m²', 'kWh/kWp'], await townRows())}

## Synthetic years

Yield from each file's monthly radiation and temperature, against its real hours; self-sufficiency with a 5 kWh battery, in points; and the yield of a south roof from the bundled world climate at the same place. The synthesis was fitted to these years, so they are no independent check of it. The Cyprus file holds light on a tilted plane, from which its horizontal hours are inferred.

${table(
  ['Year', 'East', 'South', 'West', 'Self-sufficiency', 'World climate'],
  years.map(({ synthetic }) => synthetic),
)}

## Homes

HTW Berlin's case (10 kWp, 9 kWh, 5,000 kWh a year) gives ${await berlinSelfSufficiency()}% self-sufficiency; they report about 76%.

Self-sufficiency of a metered French home, placed at Thessaloniki, beside \`home-mediterranean\` with the same monthly totals. The home uses most between 01:00 and 05:00, which no mean profile knows. It informed the size of the peaks, so it is no independent check.

${table(['System', 'Meter', 'Profile, smooth', 'Profile with peaks'], await householdRows(folder))}

## Published appraisals

The six cases of the 2007 appraisal study, from its own yields. The rooftop study's table, the module study and the lectures are checked in \`tests/\`.

${table(['Case', 'IRR, %', 'NPV, €', 'Payback, years'], await appraisalRows())}

## The uncertainty that the page shows

\`risk.model\` is the standard deviation of the long-term yield. It adds in quadrature about 2% between models (PVWatts above), ${rms(years.flatMap(({ errors }) => errors))}% for the synthesis (the root mean square above), and an allowance for the radiation data and the real system, which is a judgement.

| Climate | \`risk.model\` | Why |
| --- | --- | --- |
| An hourly file | 4.5% | 4% for the data and the system |
| Greek towns and grid, or monthly values | 5% | The same, with the synthesis |
| World grid | 10% | It is ${rms(years.map(({ climateError }) => climateError))}% off above, at easy sites. Its 1° cells blur coasts and mountains, and its seasons come from a coarse reanalysis. |
| World grid beyond 60° | 13% | Satellites see snow and a low sun badly |

## Known weaknesses

- Nothing here is a measured yield of a real roof. All of it compares models.
- Shade is checked against hand geometry and published module curves, not against a shaded installation.
- Monthly means do not tell whether mornings or afternoons are cloudier, which is most of the error on east and west roofs. An hourly file removes it.
- Mean load profiles still overstate own use with a large battery. A meter file removes that.
- The weaknesses of each table are in [Data and credits](../data/SOURCES.md).
`,
);
