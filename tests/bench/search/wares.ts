// Listings whose words are as unevenly used as those of real ones, the same in every run.
const THINGS = `bike sofa table chair phone laptop camera guitar jacket boots lamp desk stroller
  fridge mirror carpet watch tablet speaker monitor drill tent kayak piano wardrobe printer helmet
  kettle bookcase mattress scooter console keyboard blender heater ladder suitcase telescope`;
const QUALITIES = `black white vintage wooden large small red blue leather electric folding compact
  antique modern green handmade portable steel classic wireless`;
const PROSE = `the and in with for good condition used very only new works well pick up no from
  original box barely clean price year old moving must sell comes scratches perfect home delivery
  possible cash size includes charger receipt warranty minor wear smoke free offers welcome`;
const SYLLABLES =
  'ba ko ri tu me sa lo ni ve du ga pe zo fi ha ju ka mo ne ro si ta wu xe yo le di';
const [things, qualities, prose, syllables] = [THINGS, QUALITIES, PROSE, SYLLABLES].map((words) =>
  words.split(/\s+/),
);
const NAME_COUNT = 19_000;

const SELLER_COUNT = 200;
export const COMMON_WORD = 'bike';
/** In one listing of 2,000. */
export const RARE_WORD = 'harpsichord';

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
/** By Zipf's law: the chance of a rank falls in proportion to it. */
const rankBelow = (count: number) => Math.floor((count + 1) ** random()) - 1;
const pick = <Item>(items: readonly Item[]) => items[rankBelow(items.length)];

/** A maker, a model or a place. */
function name() {
  const digits = Array.from((rankBelow(NAME_COUNT) + 729).toString(syllables.length));
  return digits.map((digit) => syllables[parseInt(digit, syllables.length)]).join('');
}

export function ware(index: number, categoryIds: string[]) {
  const thing = index % 2000 === 0 ? RARE_WORD : pick(things);
  const words = Array.from({ length: 15 + Math.floor(random() * 30) }, () =>
    random() < 0.15 ? name() : pick(prose),
  );
  return {
    owner: `customer:seller-${index % SELLER_COUNT}`,
    title: `${pick(qualities)} ${name()} ${thing}`,
    description: `${thing} ${words.join(' ')}.`,
    price: 100 + Math.floor(random() * 100_000),
    categoryId: pick(categoryIds),
    condition: pick(['used', 'brand_new', 'other'] as const),
  };
}
