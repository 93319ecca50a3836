heading: Your roof and its shade
invitation: Sketch the roof and what stands on or near it. You will see where the panels go, what shade costs, and what to do about it. The loss then counts in the comparison.
describe: What kind of roof is it?
offer: Offer shown
bands:
  normal: low risk
  ageing: faster ageing
  damage: risk of damage
form:
  roof: Direction and tilt
  more: Height, margins and horizon
  forget: Leave the roof out of the study
  obstacles: Obstacles in figures
  obstacle: Obstacle
  addObstacle: Chimney, tree or building
  electronics: In this offer
  health: Panel health
  dirt: Dirt and rain
  loads: Wind and snow
  earthing: Earthing
plan:
  label: Plan of the roof
  note: Drag an obstacle to move it, and a round handle to resize. Tap a panel or an empty place to switch it. The arrow keys work too.
  turn: Slanted view of the house
  turnNote: Drag sideways to turn the house, and change the time to move the shadows.
  resize: Resize the obstacle
  resizeRoof: Resize the roof
  resizeNotch: Resize the gap
  place: Panel at {x} / {y} m
  north: N
  legend: 'Yearly loss:'
  day: Shadows on
  date: Day
  hour: Time
  noSun: no sun
editor:
  plan: Plan
  slant: 3D
  undo: Undo
  add: Add what throws a shadow
  kinds:
    stair-head: Stair head
    water-heater: Solar water heater
    pergola: Pergola
    chimney: Chimney
    building: Neighbour
    tree: Tree
  remove: Remove
  done: Done
  ownHeight: Height of your own roof
  fromGround: Both heights are from the ground. A storey is about 3 m.
  outline: Outline
  lShape: 'L: {corner}'
  rectangle: Rectangle
  withoutCorner: L shape, without the corner
  automatic: Lay the panels automatically again
  samePrice: The offer has fewer panels at the same price. Ask the installer for the new price, and enter it in the comparison.
  workings: The figures behind the advice
advice:
  keep: The panels can stay where they are
  asOffered:
    string: No panel needs moving, and optimisers would not earn their price here.
    optimisers: No panel needs moving, and the offer’s optimisers earn their price.
    micro: No panel needs moving, and the offer’s microinverters earn their price.
  turn: Check which way the panels face
  offRoof: No side of this roof has their direction and tilt, so they are neither placed nor shaded. Correct the roof’s or the offer’s.
  eastWest: Ask for east-west rows
  denser: Facing one way, {room} of the {count} panels fit. Back to back they all do, though each yields somewhat less.
  useEastWest: Use east-west rows
  fewer: Ask for an offer with {room, plural, one {# panel} other {# panels}}
  tooMany: The offer has {count}, and the roof has room for {room}.
  noRoom: No panel fits
  makeRoom: Check the roof’s size and its obstacles.
  move: Move the panel outlined in red
  hot: A shadow’s edge overheats one of its cells for about {hours} hours a year, which can damage it. Optimisers do not prevent that.
  dark: It loses {share} of its yield to shade.
  sunnier: The red dot marks a sunnier place.
  moveIt: Move the panel
  leaveOut: Leave out the panel outlined in red
  partner: The panel at its back goes with it.
  nowhere: No free place is much sunnier.
  leaveOutSome: Leave out {count, plural, one {# panel} other {# panels}}
  askFor:
    string: Ask for a plain string inverter
    optimisers: Ask for optimisers
    micro: Ask for microinverters
  dearer: That costs {price} more, and still leaves you {gain} better off over the system’s life.
  cheaper: That costs {price} less, and leaves you {gain} better off over the system’s life.
  change: Change the offer
shade:
  heading: Shade by kind of electronics
  fits: The offer’s {count, plural, one {# panel fits.} other {# panels fit.}} There is room for {room} ({kwp} kWp).
  pitch: The rows are {metres} m apart.
  fallbacks:
    no-datasheet: The panel’s voltages are not given, so a typical panel’s circuit is used.
    ratings-disagree: The panel’s ratings contradict each other, so a typical circuit is used.
    no-solution: No circuit fits the panel’s ratings, so a typical one is used.
  loss: Shade takes {kwh} kWh a year ({share}), worth {value} in today’s money over the system’s life.
  noLoss: Near shade takes nothing to speak of.
  columns:
    - Lost a year
    - Extra price
    - Net gain
  ownLoss: The net gain allows for the power that optimisers and microinverters use themselves, so they can lose more than their price.
  hotSpot: Hot spots
  hottest: By a rough model, the glass over a shaded cell reaches about {celsius} °C in the year’s worst hour ({month}, around {hour}:00).
  hotHours: The most exposed panel passes 120 °C for {hours, plural, one {# hour} other {# hours}} a year. Panels are tested to bear that now and then, so we advise leaving one out only from 10 hours.
  noHotSpot: No shaded cell is heated by the others.
sun:
  heading: The sun’s path
  june: 21 June
  march: 21 March
  december: 21 December
  horizon: Horizon
  compass:
    - North
    - East
    - South
    - West
