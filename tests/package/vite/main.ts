import { createEngine, type Project } from 'liakada';
import 'liakada/element';

const project: Project = {
  site: { place: 'gr/chania' },
  consumption: { annualKwh: 6000 },
  offers: [{ price: 6900, arrays: [{ kwp: 5 }] }],
};
const { offers } = await (await createEngine()).evaluate(project);
document.getElementById('npv')?.append(offers[0].money.npv.toFixed());
document.body.addEventListener('liakada-request', ({ detail }) => console.log(detail.name));
