npv: 'Net present value: all that the system earns less all that it costs, in today’s money.'
irr: 'Internal rate of return: the interest a deposit would need to pay to match this offer. With a loan it counts only your own money, so compare offers by their gain.'
payback: The years until the income has covered what you paid and what you still owe.
discountedPayback: The years until the income has also covered the interest your money would have earned.
lcoe: What each kWh costs you over the system’s life.
discountRate: What your money would earn elsewhere each year. The higher it is, the less future income counts.
inflation: How fast prices rise each year.
kwp: 'Kilowatt-peak: the panels’ power in strong sun, under test conditions.'
kwh: 'Kilowatt-hour: the unit on your bill. A 1,000 W heater uses one in an hour.'
inverter: The box that turns the panels’ direct current into the grid’s alternating current.
ageing: Panels produce a little less every year.
feedIn: What each kWh that you send to the grid earns. Under net billing it is the wholesale price of the hour, which is low at midday.
matchingPrice: 'The price to negotiate for: at it, this offer would earn as much as the best.'
selfSufficiency: 'Self-sufficiency: how much of your electricity no longer comes from the grid.'
