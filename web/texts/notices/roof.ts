import type { Labels } from '../inputs/units.js';

export const roofNotices: Labels = {
  'array-off-roof': [
    'No side of the roof faces this way, so these panels are neither placed nor shaded.',
    'Καμία πλευρά της στέγης δεν κοιτά προς τα εκεί, οπότε αυτά τα πάνελ δεν τοποθετούνται ούτε σκιάζονται.',
  ],
  'does-not-fit': [
    'Only {room} of its {count} panels fit on the roof.',
    'Στη στέγη χωρούν μόνο {room} από τα {count} πάνελ της.',
  ],
  'no-winter-sun': [
    'The winter sun is too low here to work this out.',
    'Ο χειμερινός ήλιος είναι εδώ πολύ χαμηλά για αυτόν τον υπολογισμό.',
  ],
  'bad-sweep': [
    'Give {min} to {max} points, each a voltage and a current.',
    'Δώστε {min} έως {max} σημεία, το καθένα με τάση και ρεύμα.',
  ],
  'no-fit': [
    'These points fit no panel. Check their order, units and spread.',
    'Τα σημεία δεν ταιριάζουν σε κανένα πάνελ. Ελέγξτε τη σειρά, τις μονάδες και το εύρος τους.',
  ],
};
