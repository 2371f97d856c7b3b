// What the probes of the project's own benchmark share with these.
export { answerWith, succeeded } from './job.ts';
export { race } from './race.ts';
