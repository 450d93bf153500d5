import url from '../../node_modules/vega-datasets/data/birdstrikes.csv?url';
import { read } from './read.ts';

/** A report of an aircraft striking wildlife. Costs are in dollars, and speed is in knots. */
export interface Strike {
  id: number;
  date: string;
  airport: string;
  state: string;
  operator: string;
  aircraft: string;
  phase: string;
  timeOfDay: string;
  species: string;
  size: string;
  damage: string;
  speed: number | null;
  repairCost: number;
  otherCost: number;
}

export async function loadStrikes(): Promise<Strike[]> {
  return (await read(url, 'birdstrikes.csv')).map((row) => ({
    id: row.id,
    date: row['Flight Date'],
    airport: row['Airport Name'],
    state: row['Origin State'],
    operator: row['Aircraft Airline Operator'],
    aircraft: row['Aircraft Make Model'],
    phase: row['Phase of flight'],
    timeOfDay: row['Time of day'],
    species: row['Wildlife Species'],
    size: row['Wildlife Size'],
    damage: row['Effect Amount of damage'],
    speed: row['Speed IAS in knots'],
    repairCost: row['Cost Repair'],
    otherCost: row['Cost Other'],
  }));
}
