import { FILE_CONTROLS } from '../../../generated/rje/file-controls.js';
import { STATION_VALUES } from '../../../generated/rje/station-values.js';
import { STATIONS } from '../../../generated/rje/stations.js';
import { byName } from '../../shared/tables.js';
import { column } from '../bsc/codes.js';

export const VALUE = column(STATION_VALUES, ({ value }) => value);
export const ASCII = column(FILE_CONTROLS, ({ ascii }) => ascii);
export const STATION = byName(STATIONS);

export type StationType = keyof typeof STATION;
export type Model = (typeof STATIONS)[number];

export function countOf(records: number): string {
  return `${records} record${records === 1 ? '' : 's'}`;
}
