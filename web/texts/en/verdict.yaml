wins: '{name} is the best buy.'
leads: It costs {price}. Over {years, plural, one {# year} other {# years}} it leaves you about {lead} better off than {next}, the next best.
pays: '{name} is worth buying.'
barelyPays: '{name} only just pays.'
gains: It costs {price}. Over {years, plural, one {# year} other {# years}} it earns that back and about {gain} more.
tie: It is a tie between {names}.
named: '{name}'
tieAdvice: The difference is too small to be sure of, so choose by the warranty and the installer. These figures are for {name}.
doesNotPay: '{name} does not pay.'
loses: It costs {price}. Over {years, plural, one {# year} other {# years}} it leaves you about {loss} worse off than investing the money elsewhere.
nonePays: None of these offers pays.
losesLeast: '{name} loses least. Over {years, plural, one {# year} other {# years}} it leaves you about {loss} worse off than investing the money elsewhere.'
unbuildable: '{name} cannot be built as offered.'
noneBuildable: None of these can be built as offered.
askFor: Ask for about {kwp} kWp of panels{kwh, select, empty {, without a battery} other { with a battery of {kwh} kWh}}.
askForMore: Ask for about {kwp} kWp of further panels{kwh, select, empty {, without a battery} other { with a battery of {kwh} kWh}}.
askForBattery: Ask for a battery of about {kwh} kWh.
noAdditionPays: At usual prices, adding to your system does not pay.
leastBadBattery: The smallest loss comes with a battery of {kwh} kWh at about {price}. A cheaper quotation or a grant could change that.
usualPrice: Such a system usually costs {low} to {high}.
figuresAt: These figures are for a price of {price}.
batteryLowers: With a battery of {kwh} kWh the gain would fall to about {gain}.
noSizePays: At the usual prices, solar panels do not pay here.
leastBadSize: The smallest loss comes with {kwp} kWp{kwh, select, empty {} other { and a battery of {kwh} kWh}} at about {price}. A cheaper quotation or a grant could change that.
guessedPrice: We have no installers’ prices for this country, so the price is only our guess. A real quotation may change the answer.
leftOut: '{name} needs changing before you sign. {why}'
heldBack: '{name} is left out until its marked field is filled in or corrected.'
bill: Your yearly bill, before and after
billPaysYou: Your yearly bill, before and after. Below zero, you are paid.
income: Income in the first year
payback: Pays for itself in
gain: Gain over {years, plural, one {# year} other {# years}}
loss: Loss over {years, plural, one {# year} other {# years}}
likely: The gain will probably be between {low} and {high}.{chance, select, empty {} other { The chance that this offer really is the best is {chance}.}}
stale: 'Out of date: correct the marked field.'
basis: Gains are in today’s money, beyond the {rate} a year that your money could earn elsewhere.
exampleUse: These figures are for an example home in {place} that uses {kwh} kWh a year. Enter your own town and use.
oldPreset: Our prices and rules for this scheme are from {date}, over a year ago. Check them against a recent bill.
unevenRelief: The tax relief on labour is not counted for {names}, whose labour we do not know. Ask for it, so that the comparison is fair.
mayLose: 'The margin is thin: the chance that you end up worse off is {chance}.'
mayGain: 'The margin is thin: the chance that you end up better off is {chance}.'
