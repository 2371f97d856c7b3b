// The time that a build writes into its pages.
import { fileError } from './diagnostic.ts';
import { environmentVariable } from './platform.ts';

/** The last second of the year 9999, after which dates have another shape. */
const LATEST_EPOCH = 253_402_300_799;

/** The time of a build: SOURCE_DATE_EPOCH when that is set and not empty, so that output can be reproduced. */
export function buildTime(): Date {
  const epoch = environmentVariable('SOURCE_DATE_EPOCH');
  if (!epoch) return new Date();
  if (/^\d+$/.test(epoch) && Number(epoch) <= LATEST_EPOCH) return new Date(Number(epoch) * 1000);
  throw fileError('bad-epoch', `SOURCE_DATE_EPOCH must be a whole number of seconds since 1970, not "${epoch}"`);
}
