/** No other cell holds an integer this large, so the page can tell the ids on screen. */
export const FIRST_ID = 10_000_000;

export const list = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Seeded whole numbers below a bound (mulberry32). */
export function dice(seed) {
  let state = seed;
  return (bound) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * bound);
  };
}

/** Twelve columns. Names are mostly distinct; with the usual vowels they sort alike by locale and by code unit. */
export function makeRows(count, vowels = 'aeiou') {
  const int = dice(1);
  const syllable = (index) =>
    (index ? 'bcdfghklmnprstvz' : 'BCDFGHKLMNPRSTVZ')[int(16)] + vowels[int(vowels.length)];
  const words = (length, syllables) => list(length, () => list(syllables, syllable).join(''));
  const [countries, cities, firstNames, lastNames] = [
    words(50, 4),
    words(2000, 5),
    words(3000, 3),
    words(20_000, 4),
  ];
  const dates = list(3650, (day) => new Date(Date.UTC(2015, 0, 1 + day)).toISOString().slice(0, 10));
  return list(count, (index) => {
    const city = int(2000);
    return {
      id: FIRST_ID + index,
      name: `${firstNames[int(3000)]} ${lastNames[int(20_000)]}`,
      country: countries[city % 50],
      city: cities[city],
      stack: ['backend', 'frontend', 'fullstack'][int(3)],
      price: int(1e9) / 1e3,
      score: int(1e6) / 1e3,
      rate: int(1e4) / 1e4,
      qty: int(1000),
      age: 18 + int(50),
      salary: 20_000 + int(180_000),
      date: dates[int(3650)],
    };
  });
}
