heading: The offers side by side
best: Best
tied: Tied for best
unbuildable: Cannot be built
leastLoss: Smallest loss
warnings: Worth checking
closer: A closer look at
figures:
  npv: Total gain
  payback: Pays for itself in
  irr: Yearly return
  price: Price
  matchingPrice: Would match the best at
  kwp: Size
  battery: Battery
  batteryNpv: The battery adds
  selfSufficiency: Share of your use covered
  co2: CO₂ avoided in a year
  annualKwh: Yield in a year
  firstYear: Brings in year one
  instalment: Monthly instalment
  discountedPayback: Payback with interest
  lcoe: Cost of each kWh made
years: '{count, plural, one {# year} other {# years}}'
or: ' or '
never: Never
alwaysLoss: None
withLoan: '{rate} with loan'
alwaysGain: No outlay
size: '{kwp} kWp{kwh, select, empty {, no battery} other {, battery of {kwh} kWh}}'
batteryAlone: Battery of {kwh} kWh, no new panels
inputs:
  heading: Change your details or offers
  withoutOffers: Add a quotation
  note: Place, use, roof and prices
groups:
  terms:
    heading: Warranties and what is included
    note: The prices, like for like
  money:
    heading: The money in detail
    note: Side by side, and year by year
  sureness:
    heading: How sure is this?
    note: The likely range, and what matters most
  electricity:
    heading: Your electricity and your bill
    note: By month, by hour and line by line
  size:
    heading: The best size and direction
    note: What another system would earn
  assumptions:
    heading: What the answer rests on
    note: Rules, prices and assumptions
questions: What to ask the installer
withExtras: '{price} with what it leaves out'
