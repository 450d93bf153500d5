import url from '../../node_modules/vega-datasets/data/gapminder-health-income.csv?url';
import { read } from './read.ts';

/** A country's income for each person, in dollars, and its life expectancy, in years. */
export interface Country {
  id: number;
  country: string;
  region: string;
  income: number;
  health: number;
  population: number;
}

const inWords = (code: string): string =>
  code.replace(/(^|_)(.)/g, (_, gap: string, letter: string) => (gap && ' ') + letter.toUpperCase());

export async function loadCountries(): Promise<Country[]> {
  return (await read(url, 'gapminder-health-income.csv')).map(
    (row) => ({ ...row, region: inWords(row.region) }) as Country,
  );
}
