placeHeading: Your home
tariffHeading: Your tariff
moreFiles: 'Add a file: meter, weather'
myPosition: Use my position
noPosition: The device did not give its position. Type a town or coordinates.
moreUse: 'More detail: bill, car, heating'
moreTariff: 'More detail: charges, zones, grants'
useFromDetail: Worked out from your bill or your readings. See “More detail”.
unverified: Our assumption. Check it against your bill or contract.
noPrice: We have no reliable price for this country. Divide a bill by the kWh on it.
schemes:
  here: In your country
  draft: Draft laws, not in force
  closed: Closed to new systems
  own: Any country
  known: Countries whose rules we know
  abroad: Other countries
  average: Countries with only an average price
notNumbers: Type numbers with spaces between them.
editList: '{name}: change the scheme’s {count}'
searchTown: Town or coordinates
byCoordinates: Set by coordinates
# The regions of Greece, by their codes in GeoNames.
regions:
  ESYE11: Eastern Macedonia and Thrace
  ESYE12: Central Macedonia
  ESYE13: Western Macedonia
  ESYE14: Thessaly
  ESYE21: Epirus
  ESYE22: Ionian Islands
  ESYE23: Western Greece
  ESYE24: Central Greece
  ESYE25: Peloponnese
  ESYE31: Attica
  ESYE41: North Aegean
  ESYE42: South Aegean
  ESYE43: Crete
noTown: No such town in the list. Try a larger one nearby, or type coordinates.
moreSite: 'More detail: exact location'
offersHeading: Your offers
offersNote: The size, battery and price on each quotation.
exampleOffersNote: Replace the example with the size and price on each quotation.
totalSize: Total size
totalPrice: Total price
moreDetail: More detail
addOffer: Add an offer
duplicate: Duplicate {name}
remove: Remove {name}
removeShort: Remove
removed: '{name} was removed.'
undo: Undo
roofHeading: Your roof
roofNote: Which way the panels will face, and how steeply. It applies to every offer.
compass: Compass
tiltPicture: Slope of the panels
compassLetters:
  - N
  - E
  - S
  - W
directions:
  - North
  - North-east
  - East
  - South-east
  - South
  - South-west
  - West
  - North-west
slopes:
  - Flat
  - Gentle slope
  - Usual slope
  - Steep slope
  - Upright
forecastHeading: Assumptions
moreForecast: Years, rates and upkeep
required: Fill this in.
notANumber: Type a number, such as 6.5 or 11,500.
readAs: Read as {number}
between: Must be between {min} and {max}.
atLeast: Must be at least {min}.
batteryAlone: This is an offer of a battery without panels. It joins the comparison once we know the panels that you have.
reading:
  heading: Let us read your quotations
  note: They never leave your device.
  choose: Choose PDFs
  paste: Paste text
existing:
  heading: Panels that you have already
  have: I already have panels
  size: Your panels
  battery: Your battery
  inverter: Your inverter’s power
  onlyNew: Give only what each offer adds. For a battery alone, leave the size empty.
  wholeUse: This is what you buy. With what your panels cover, you use about {kwh} kWh.
atMarket: Left empty, each kWh earns the market price of its hour, about {price} on average.
