consumption.annualKwh: Electricity used in a year
consumption.monthlyKwh: Use by month
consumption.hourlyKwh: Use by hour
consumption.measuredShare: Share of each month that was metered
consumption.bill.amount: A typical bill
consumption.bill.amount?: Without municipal charges.
consumption.bill.months: It covers
consumption.profile: Daily pattern
consumption.profile=home-mediterranean: Mediterranean home
consumption.profile=home-central-europe: Central European home
consumption.profile=business: Business
consumption.openingHours: Opening hours
consumption.openingHours[].fromHour: Opens at
consumption.openingHours[].toHour: Closes at
consumption.openingHours[].fromDay: From day
consumption.openingHours[].fromDay?: Monday is 1.
consumption.openingHours[].toDay: To day
consumption.openingHours[].fromMonth: From month
consumption.openingHours[].toMonth: To month
consumption.closedShare: Power drawn while closed
consumption.presence: On working days
consumption.presence=average: Like the average home
consumption.presence=home: Someone is at home
consumption.presence=away: Everyone is out
consumption.peaks: Allow for a real home’s peaks
consumption.airConditioningKwh: Air conditioning, in a year
consumption.heatPumpKwh: Heat pump, in a year
consumption.car.km: Electric car, in a year
consumption.car.kwhPer100Km: The car uses
consumption.car.kw: Charger
consumption.car.charging: It is charged
consumption.car.charging=night: At night
consumption.car.charging=day: By day
consumption.extrasIncluded: Are these already in your total?
offers[].battery.model: Battery model
offers[].battery.name: Battery model
offers[].battery.kwh: Battery
offers[].battery.chargeKw: Charging power
offers[].battery.dischargeKw: Output power
offers[].battery.roundTrip: Cell efficiency
offers[].battery.conversion: Conversion
offers[].battery.standbyWatts: Standby use
offers[].battery.fadePerYear: Yearly fade
offers[].battery.life: Battery replaced after
offers[].battery.price: The battery’s part of the price
offers[].battery.replacementShare: A new battery, share of its price
offers[].battery.replacementCost: Cost of a new battery
offers[].battery.gridCharging: Charge from the grid in cheap hours
offers[].battery: Battery model
