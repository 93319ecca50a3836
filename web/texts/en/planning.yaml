examples: Open an example
choose: Choose…
undo: Bring back what I had
check: For an answer, check “{name}”.
report: Report
back: Back to the inputs
remove: Remove from the study
business:
  heading: A business system or park
  examples:
    shop: A 100 kWp supermarket, with made-up prices
    start: A 500 kWp park, with made-up prices
    case-1: '2007: 6 kWp roof in Attica'
    case-2: '2007: 100 kWp in Laconia'
    case-3: '2007: 100 kWp on Paros'
    case-4: '2007: 1 MWp in Crete'
    case-5: '2007: 1 MWp in Crete, tracking'
    case-6: '2007: 1 MWp in Macedonia, tracking'
    required-tariff: '2011: the tariff needed in Orestiada'
    stepped-prices: '2012: stepped prices in Orestiada'
    yield-and-land: '2012: yield and land for 100 kWp'
    life-cycle: Life-cycle cost of 80 kWp
