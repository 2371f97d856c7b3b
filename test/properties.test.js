import { suite } from 'uvu';
import { loadProfiles } from './support/profiles.js';
import { testProperties } from './support/properties.js';

const test = suite('properties of every dialect');
for (const profile of await loadProfiles()) testProperties(test, profile);
test.run();
