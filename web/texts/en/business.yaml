gain: Gain after tax (NPV)
saving: Saving in year 1
madeUp: Some of these prices are made up. Replace them with your own.
seeAnswer: See the answer
shortOfCash: In some years it earns too little for the loan’s payments, and you would have to add money.
ownFunds: It costs {total}, paid from your own money.
placeholders: Tax, interest and upkeep are placeholders until you give your own.
unchecked: Ask the installer what size the grid operator allows you.
start:
  shop:
    heading: A business that uses its own power
    text: Panels for a shop, a supermarket, a hotel or a workshop. Have your electricity bill and the installer’s quotation at hand.
    button: Start with my business
  park:
    heading: A park that sells its power
    text: Appraise it as an investor or a bank would, at a fixed price or the market’s. You start from made-up figures, to replace with your own.
    button: Start with a park
missing:
  ask: For an answer, fill in {list}.
  market: We have no market prices for this place. Choose to sell at a fixed price, or name a market zone.
  place: the town
  use: the yearly use
  kwhPrice: the price of a kWh
  size: the system’s size
  price: the system’s price
verdict:
  shop:
    pays: These panels pay for your business.
    mayPay: These panels probably pay, but it is not certain.
    mayLose: These panels probably earn less than you ask of your money.
    loses: These panels earn less than you ask of your money.
  park:
    pays: This investment pays.
    mayPay: This investment probably pays, but it is not certain.
    mayLose: This investment probably earns less than you ask of your money.
    loses: This investment earns less than you ask of your money.
  checkFirst: Check your figures before you trust this answer.
  saves: Before tax, the first year’s bill falls by {savings}.
  savesAndSells: Before tax, the first year’s bill falls by {savings}, and the surplus earns {sales}.
  shares: You use {used} of what the panels make, and they cover {covered} of your needs.
  batteryPays: The battery adds about {amount} to the gain.
  batteryLoses: 'The battery does not pay: without it you would be about {amount} better off.'
  sells: In the first year its electricity brings {revenue}.
  market: At today’s market prices a MWh of its yield earns {price}, while the mean of all hours is {mean}. About {unpaid} of the yield comes in hours at or below zero, and is not paid.
  meaning: The gain is what {years, plural, one {# year leaves} other {# years leave}} you, in today’s money, beyond a return of {rate} a year.
  gain: In 8 of 10 possible futures it is between {low} and {high}.
  back: Your money is likely back in {from} to {to} years.
  backIn: Your money is likely back in {years, plural, one {# year} other {# years}}.
  maybeBack: Your money may be back in {from} years, or not within {years}.
  neverBack: Your money is unlikely to be back within {years, plural, one {# year} other {# years}}.
  chance: The chance of falling short of that return is {chance}.
ownUse:
  heading: Your bill in the first year
  before: Without panels
  after: With panels
  bought: kWh bought
  exported: kWh to the grid
  total: Total
  chart: Use and yield by month
  made: Yield
  used: Use
npv: NPV
equityIrr: Yearly return (IRR)
projectIrr: Return with no loan
payback: Payback
never: Never
years: '{years, plural, one {# year} other {# years}}'
funding: 'It costs {total}: {parts}.'
sources:
  equity: '{amount} of your own'
  loan: a loan of {amount}
  grant: a grant of {amount}
cover: In the tightest year, its cash comes to {share} of the loan’s payments.
or: ' or '
debtCounted: Payback counts the debt still owed.
discountedFirst: The discounted payback comes before the simple one, because it also discounts the large debt.
debtLeftOut: Payback is that of the equity alone, and leaves out the debt still owed.
cashLessDebt: Cumulative cash flow, less the debt
cash: Cumulative cash flow
cashSeries: The owner’s cumulative cash flow
facts:
  headingNoLand: Yield and cost of energy
  textbook: Textbook figures and benefit to society
  heading: Yield, land and cost of energy
  energy: First year’s yield
  shade: Light lost to other rows
  clipping: Energy lost to the power limit
  rows: Rows and their pitch
  land: Land
  required: Fixed price that pays back in {years, plural, one {# year} other {# years}}, simple and discounted
  discountedPayback: Discounted payback
  lifeCost: Life-cycle cost, before grant, loan and tax
  energyCost: Cost of energy before tax, at today’s prices
  simpleProfit: Revenue of {years, plural, one {# year} other {# years}} at today’s prices, less the life-cycle cost
  simplePayback: At today’s prices, revenue covers the life-cycle cost in
  socialBenefit: Yearly benefit to society, at 1.5 times the revenue
permits:
  notice: In 2006 this size needed only a notice to the grid operator.
  exemption: In 2006 this size needed a licence exemption and environmental approval.
  licence: In 2006 this size needed production, installation and operating licences, and environmental approval.
  strict-licence: In 2006 this size needed all three licences, by the stricter environmental route.
permitDays: By law that took {from} to {to, plural, one {# day} other {# days}}.
sensitivity: What moves the result
levers:
  energy: Yield
  firstCost: Initial cost
  runningCost: Running cost
  priceGrowth: Price growth
income: Income statement
loan: Loan schedule
cashPlan: Cash flows
year: Year
columns:
  savings: Bill savings
  sales: Sales
  revenue: Revenue
  running: Running
  periodic: Periodic
  depreciation: Depreciation
  interest: Interest
  profit: Profit
  tax: Tax
  principal: Principal
  balance: Owed
  debtCover: Debt cover
  residual: Residual
  unusedLife: Unused life
  net: Net
form:
  shop: Your business
  park: The park
  useHint: Add up the kWh on a year’s bills.
  kind: Kind of business
  kinds:
    store: Shop
    supermarket: Supermarket
    office: Office or workshop
    always: Open day and night
    own: My own hours
  days: Open days
  openDays: [Monday to Friday, Monday to Saturday, Every day]
  closedHint: As a share of the power while open, for fridges and the like. It is our guess.
  chooseMeter: Use a meter file instead
  metered: The use of each hour comes from your meter file.
  seasons: Seasons and other opening hours
  monthsHint: Twelve figures from January, with spaces between. Without them every season is alike.
  kwhPrice: Price of a kWh, without VAT
  kwhPriceHint: From your bill. Add up the supplier’s price and every charge that goes by the kWh. Leave out fixed charges and those on power.
  surplus: The surplus is
  surpluses:
    market: Sold at the market’s hourly price
    fixed: Sold at a fixed price
    none: Not fed to the grid
  tariff: Peak charge and other terms
  peakCharge: Charge on peak power
  peakHint: For each kW and year, without VAT. If your bill gives it by the month, multiply it by 12.
  price: Price, without VAT
  battery: Battery
  batteryKwh: Usable capacity
  batteryPrice: Battery’s price, without VAT
  batteryHint: It is added to the system’s price.
  noBattery: Leave out the battery
  peaks: Allow for peaks of use
  facing: Tilt, direction and yield
  selling: The power is sold
  atFixed: At a fixed price
  atMarket: At the market’s hourly price
  marketHint: Nothing is paid while that price is at or below zero.
  examples: Examples and historical cases
  borrowed:
    consumption:
      note: The business takes the study’s use of electricity.
      own: Give it a use of its own
    tariff:
      note: The business takes the study’s tariff.
      own: Give it a tariff of its own
  system: The system
  yield: Yield
  land: Rows and land
  sales: Sales over time
  money: Financing
  costs: Initial costs
  running: Yearly and periodic costs
  loan: Loan
  tax: Tax and residual value
  outlook: Period and discounting
